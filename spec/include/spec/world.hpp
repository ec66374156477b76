// How a lemma is stated. It is a struct, whose members are read from the top:
//
//     template <class I>
//     struct Example {
//       World<I>& w;
//       I n;                                                         // For every length n >= 1,
//       Sequence<I> s = w.string("s", n);                            // every string s,
//       I k = w.number("k", 0, n);                                   // and every k in [0, n):
//       Truth<I> is_answer = w.assume("k = LMSR(s)", is_lmsr(s, k)); // if this holds,
//       Truth<I> is_least = w.conclude(!less(s, rotation(s, k)));    // then so does this.
//     };
//
// The kernel, the bounded check, the replay of its models and the fuzzer each supply a World, which
// builds the struct once for each choice of its numbers. In the kernel's, those are variables.
//
// A struct that is a member of a lemma needs a constructor. An empty range throws, and GCC 12 then
// destroys an aggregate inside an aggregate twice.
#pragma once

#include <cstdint>
#include <functional>
#include <string_view>
#include <utility>
#include <vector>

#include "spec/strings.hpp"

namespace lmsr::spec {

template <class I>
using Sequence = String<I, std::function<I(I)>>;

/// A sequence that a statement ranges over. Its name is its identity.
template <class I>
struct Unknown {
  enum class Kind : std::uint8_t { string, subset, numbers };
  Kind kind;
  std::string_view name;
  I size;
  /// Numbers lie in [0, limit).
  I limit = 0;
};

template <class I>
struct Parameter {
  std::string_view name;
  I from;
  I value;
  I to;
};

template <class I>
struct Hypothesis {
  std::string_view name;
  Truth<I> holds;
};

/// One instance of a statement.
template <class I>
struct Instance {
  std::vector<Parameter<I>> parameters;
  std::vector<Hypothesis<I>> hypotheses;
  Truth<I> conclusion = true;
  /// Which of the statement's conclusions that is, from 1.
  std::size_t number = 0;
};

template <class I>
class World;

template <class I>
using Statement = void (*)(World<I>&, I length);

/// A lemma's struct as a Statement.
template <template <class> class Lemma, class I>
void stated(World<I>& w, I n) {
  [[maybe_unused]] const Lemma<I> lemma{w, n};
}

template <class I>
class World {
 public:
  virtual ~World() = default;

  /// Runs a statement once for each choice of its numbers.
  void run(const auto& statement, I length) {
    do {
      open_ = {};
      repeated_ = choices_.size();
      try {
        statement(*this, length);
      } catch (const EmptyRange&) {  // NOLINT(*-empty-catch): the rest has no instance.
      }
      while (!choices_.empty() && ++choices_.back().taken >= choices_.back().values.size())
        choices_.pop_back();
    } while (!choices_.empty());
  }

  /// An arbitrary string.
  Sequence<I> string(std::string_view name, I n) { return {n, unknown({Kind::string, name, n})}; }
  /// Arbitrary numbers in [0, limit).
  Sequence<I> numbers(std::string_view name, I size, I limit) {
    return {size, unknown({Kind::numbers, name, size, limit})};
  }
  /// An arbitrary subset of [0, n).
  Predicate<I> subset(std::string_view name, I n) {
    return [member = unknown({Kind::subset, name, n})](I i) { return 0 < member(i); };
  }
  /// An arbitrary number in [from, to).
  I number(std::string_view name, I from, I to) {
    if (open_.parameters.size() == choices_.size()) choices_.push_back({values(name, from, to)});
    const auto& [all, taken] = choices_[open_.parameters.size()];
    if (all.empty()) throw EmptyRange();
    open_.parameters.push_back({name, from, all[taken], to});
    return all[taken];
  }

  /// A hypothesis of the conclusions that follow it.
  Truth<I> assume(std::string_view name, Truth<I> holds) {
    open_.hypotheses.push_back({name, holds});
    return holds;
  }
  Truth<I> conclude(Truth<I> holds) {
    open_.conclusion = holds;
    ++open_.number;
    if (open_.parameters.size() >= repeated_) judge(open_);
    return holds;
  }

 protected:
  using Kind = typename Unknown<I>::Kind;

  /// The parameters and hypotheses that are in force.
  [[nodiscard]] const Instance<I>& open() const { return open_; }

  /// The entries of an unknown sequence. A world gives the same entries each time that it is asked
  /// for one name.
  virtual std::function<I(I)> unknown(const Unknown<I>& sequence) = 0;
  /// The values in [from, to) that this world visits.
  virtual std::vector<I> values(std::string_view name, I from, I to) = 0;
  virtual void judge(const Instance<I>& instance) = 0;

 private:
  struct EmptyRange {};
  struct Choice {
    std::vector<I> values;
    std::size_t taken = 0;
  };

  Instance<I> open_;
  std::vector<Choice> choices_;
  /// A conclusion under fewer numbers than this was judged in an earlier run.
  std::size_t repeated_ = 0;
};

}  // namespace lmsr::spec
