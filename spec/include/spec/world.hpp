// How a lemma is stated. A statement is a function of a World and a length:
//
//     const auto s = w.string("s", n);           // for every string s of length n,
//     for (const Int k : w.each("k", 0, n)) {    // and every k in [0, n):
//       w.assume("k = LMSR(s)", is_lmsr(s, k));  // if this holds,
//       w.conclude(!less(s, rotation(s, k)));    // then so does this.
//     }
//
// Z3, the replay of its counterexamples and the fuzzer each supply their own World.
#pragma once

#include <deque>
#include <string_view>
#include <utility>
#include <vector>

#include "spec/strings.hpp"

namespace lmsr::spec {

struct Parameter {
  std::string_view name;
  Int value = 0;
};

template <class C>
struct Hypothesis {
  std::string_view name;
  Truth<C> holds;
};

/// One instance of a statement: its parameters are fixed, and its characters may be symbolic.
template <class C>
struct Instance {
  std::vector<Parameter> parameters;
  std::vector<Hypothesis<C>> hypotheses;
  Truth<C> conclusion = true;
};

template <class C>
class World {
 public:
  /// The values of one parameter. Hypotheses made in the loop's body end with the body.
  class Loop {
   public:
    Loop(World& world, std::string_view name, std::pair<Int, Int> range)
        : open_(&world.open_),
          name_(name),
          range_(std::move(range)),
          parameters_(open_->parameters.size()),
          hypotheses_(std::ssize(open_->hypotheses)) {}

    [[nodiscard]] Loop begin() const { return *this; }
    [[nodiscard]] std::default_sentinel_t end() const { return {}; }
    bool operator==(std::default_sentinel_t /*end*/) const { return range_.first >= range_.second; }
    Int operator*() {
      open_->parameters.push_back({name_, range_.first});
      return range_.first;
    }
    void operator++() {
      open_->parameters.resize(parameters_);
      open_->hypotheses.erase(open_->hypotheses.begin() + hypotheses_, open_->hypotheses.end());
      ++range_.first;
    }

   private:
    Instance<C>* open_;
    std::string_view name_;
    std::pair<Int, Int> range_;
    std::size_t parameters_;
    Int hypotheses_;
  };

  virtual ~World() = default;

  /// An arbitrary string. Its name is its identity.
  String<C> string(std::string_view name, Int n) { return keep(characters(name, n)); }
  /// An arbitrary subset of [0, n).
  virtual std::vector<Truth<C>> subset(std::string_view name, Int n) = 0;
  /// A string that the statement has built, kept for as long as the world lasts.
  String<C> keep(std::vector<C> built) { return String<C>(kept_.emplace_back(std::move(built))); }

  Loop each(std::string_view name, Int from, Int to) {
    return Loop(*this, name, values(name, from, to));
  }
  void assume(std::string_view name, Truth<C> holds) {
    open_.hypotheses.push_back({name, std::move(holds)});
  }
  void conclude(Truth<C> holds) {
    open_.conclusion = std::move(holds);
    judge(open_);
  }

 protected:
  /// The parameters and hypotheses that are in force.
  [[nodiscard]] const Instance<C>& open() const { return open_; }

  virtual std::vector<C> characters(std::string_view name, Int n) = 0;
  /// The part of a parameter's range that this world visits.
  virtual std::pair<Int, Int> values(std::string_view name, Int from, Int to) = 0;
  virtual void judge(const Instance<C>& instance) = 0;

 private:
  Instance<C> open_;
  std::deque<std::vector<C>> kept_;
};

/// A lemma, stated for strings of one length.
template <class C>
using Statement = void (*)(World<C>&, Int length);

}  // namespace lmsr::spec
