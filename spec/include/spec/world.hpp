// How a lemma is stated. A statement is a function of a World and a length n >= 1:
//
//     const auto s = w.string("s", n);           // for every string s of length n,
//     for (const I k : w.each("k", 0, n)) {      // and every k in [0, n):
//       w.assume("k = LMSR(s)", is_lmsr(s, k));  // if this holds,
//       w.conclude(!less(s, rotation(s, k)));    // then so does this.
//     }
//
// The kernel, the bounded check, the replay of its models and the fuzzer each supply a World.
// In the kernel's, n and k are variables and the loop's body runs once. So a body must pass
// nothing on to its next round.
#pragma once

#include <cstdint>
#include <functional>
#include <source_location>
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
  /// The line of the statement that concludes it.
  unsigned line = 0;
};

template <class I>
class World {
 public:
  /// The values of one parameter. Hypotheses made in the loop's body end with the body.
  class Loop {
   public:
    Loop(World& world, std::string_view name, I from, I to)
        : open_(&world.open_),
          parameter_{name, from, from, to},
          values_(world.values(name, from, to)),
          parameters_(std::ssize(open_->parameters)),
          hypotheses_(std::ssize(open_->hypotheses)) {}

    [[nodiscard]] Loop begin() const { return *this; }
    [[nodiscard]] std::default_sentinel_t end() const { return {}; }
    bool operator==(std::default_sentinel_t /*end*/) const { return next_ == values_.size(); }
    I operator*() {
      parameter_.value = values_[next_];
      open_->parameters.push_back(parameter_);
      return parameter_.value;
    }
    void operator++() {
      open_->parameters.erase(open_->parameters.begin() + parameters_, open_->parameters.end());
      open_->hypotheses.erase(open_->hypotheses.begin() + hypotheses_, open_->hypotheses.end());
      ++next_;
    }

   private:
    Instance<I>* open_;
    Parameter<I> parameter_;
    std::vector<I> values_;
    std::size_t next_ = 0;
    Int parameters_;
    Int hypotheses_;
  };

  virtual ~World() = default;

  /// An arbitrary string.
  Sequence<I> string(std::string_view name, I n) { return {n, unknown({Kind::string, name, n})}; }
  /// Arbitrary numbers in [0, limit).
  Sequence<I> numbers(std::string_view name, I size, I limit) {
    return {size, unknown({Kind::numbers, name, size, limit})};
  }
  /// An arbitrary subset of [0, n), as a predicate.
  auto subset(std::string_view name, I n) {
    return [member = unknown({Kind::subset, name, n})](I i) { return 0 < member(i); };
  }

  Loop each(std::string_view name, I from, I to) { return Loop(*this, name, from, to); }
  void assume(std::string_view name, Truth<I> holds) { open_.hypotheses.push_back({name, holds}); }
  void conclude(Truth<I> holds, std::source_location at = std::source_location::current()) {
    open_.conclusion = holds;
    open_.line = at.line();
    judge(open_);
  }

 protected:
  using Kind = typename Unknown<I>::Kind;

  /// The parameters and hypotheses that are in force.
  [[nodiscard]] const Instance<I>& open() const { return open_; }

  virtual std::function<I(I)> unknown(const Unknown<I>& sequence) = 0;
  /// The values in [from, to) that this world visits.
  virtual std::vector<I> values(std::string_view name, I from, I to) = 0;
  virtual void judge(const Instance<I>& instance) = 0;

 private:
  Instance<I> open_;
};

template <class I>
using Statement = void (*)(World<I>&, I length);

}  // namespace lmsr::spec
