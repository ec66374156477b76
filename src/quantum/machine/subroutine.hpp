#pragma once

#include <functional>
#include <map>
#include <optional>
#include <unordered_map>
#include <utility>
#include <vector>

#include "quantum/machine/machine.hpp"

namespace lmsr::detail {

/// A routine from an index to a value, called from many places. It behaves and costs exactly as
/// its body does; the simulator only avoids working out the same outcome or cost twice.
/// The body's worst case must be the same at every index.
template <class T>
class Subroutine {
 public:
  using Body = std::function<T(Index, double error)>;

  Subroutine(Machine& m, Body body) : machine_(&m), body_(std::move(body)) {}

  T operator()(Index i, double error) const {
    if (machine_->is_costing())
      return machine_->now_->counts_gates() ? body_(0, error) : cost(error);
    if (machine_->now_->remembers()) return recall(i, error);
    return body_(i, error);
  }

 private:
  /// Error-free branches kept for an index at which the body has a choice.
  static constexpr std::size_t branches = 4;

  T cost(double error) const {
    auto known = costs_.find(error);
    if (known == costs_.end()) {
      std::optional<T> value;
      const Circuit circuit = machine_->circuit([&] { value.emplace(body_(0, error)); });
      known = costs_.emplace(error, std::pair(circuit, *value)).first;
    }
    machine_->pay(known->second.first);
    return known->second.second;
  }

  T recall(Index i, double error) const {
    if (i.count() >= settled_.size()) settled_.resize(i.count() + 1);
    if (settled_[i.count()]) return *settled_[i.count()];
    if (const auto drawn = drawn_.find(i.count());
        drawn != drawn_.end() && drawn->second.size() == branches) {
      return drawn->second[machine_->uniform(branches).count()];
    }
    const auto choices_before = machine_->now_->choices_made();
    const T value = body_(i, error);
    if (machine_->now_->choices_made() == choices_before) {
      settled_[i.count()] = value;
    } else {
      drawn_[i.count()].push_back(value);
    }
    return value;
  }

  Machine* machine_;
  Body body_;
  mutable std::map<double, std::pair<Circuit, T>> costs_;
  mutable std::vector<std::optional<T>> settled_;
  mutable std::unordered_map<std::size_t, std::vector<T>> drawn_;
};

/// A Subroutine that never errs, and whose body also runs on the wires of a circuit.
template <class F>
class ExactSubroutine {
 public:
  ExactSubroutine(Machine& m, const F& body)
      : body_(body), plain_(m, [body](Index i, double /*error*/) { return body(i); }) {}

  auto operator()(Index i) const { return plain_(i, 0); }
  auto operator()(Superposed i) const { return body_(i); }

 private:
  F body_;
  Subroutine<std::invoke_result_t<F, Index>> plain_;
};

}  // namespace lmsr::detail
