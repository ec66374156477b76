#pragma once

#include <algorithm>
#include <map>
#include <optional>
#include <string>

#include "verify/claim.hpp"

namespace lmsr::verify {

/// The values that a model gives to a statement's strings and subsets.
struct Assignment {
  std::map<std::string, std::vector<Plain>, std::less<>> strings;
  std::map<std::string, std::vector<bool>, std::less<>> subsets;
};

/// Runs a statement on plain values, without the solver, and keeps the first instance that fails.
class Replay final : public spec::World<Plain> {
 public:
  Replay(const Assignment& assignment, std::string_view dropped)
      : assignment_(&assignment), dropped_(dropped) {}

  std::vector<bool> subset(std::string_view name, Int /*n*/) override {
    return assignment_->subsets.at(std::string(name));
  }
  [[nodiscard]] const std::optional<std::vector<spec::Parameter>>& failure() const {
    return failure_;
  }

 private:
  std::vector<Plain> characters(std::string_view name, Int /*n*/) override {
    return assignment_->strings.at(std::string(name));
  }
  std::pair<Int, Int> values(std::string_view /*name*/, Int from, Int to) override {
    return {from, failure_ ? from : to};
  }
  void judge(const spec::Instance<Plain>& instance) override {
    const auto granted = [&](const spec::Hypothesis<Plain>& h) {
      return h.holds || h.name == dropped_;
    };
    if (failure_ || instance.conclusion) return;
    if (std::ranges::all_of(instance.hypotheses, granted)) failure_ = instance.parameters;
  }

  const Assignment* assignment_;
  std::string_view dropped_;
  std::optional<std::vector<spec::Parameter>> failure_;
};

}  // namespace lmsr::verify
