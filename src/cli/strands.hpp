// A record's least rotation over its strands, by the specification or by simulated runs.
#pragma once

#include "check/expected.hpp"
#include "cli/rotation_of.hpp"
#include "cli/solver.hpp"
#include "lmsr/strings.hpp"

namespace lmsr::cli {

using QuantumRotation = quantum::Run<std::size_t> (*)(WordView, const quantum::Options&);

/// Both strands' characters, or only the forward one's.
struct Strands {
  Word forward;
  std::optional<Word> reverse;

  /// The least start by the specification, and past its reach by algorithms that must agree.
  [[nodiscard]] Start expected() const {
    const std::size_t offset = detail::expected::offset(forward, max_spec_length);
    if (!reverse) return {offset};
    const std::size_t other = detail::expected::offset(*reverse, max_spec_length);
    return rotated(*reverse, other) < rotated(forward, offset) ? Start{other, true} : Start{offset};
  }

  [[nodiscard]] quantum::Run<Start> simulate(QuantumRotation algorithm,
                                             quantum::Options options) const {
    quantum::Run<Start> total;
    const auto part = [&](const auto& run) {
      total.queries += run.queries;
      total.stages.insert(total.stages.end(), run.stages.begin(), run.stages.end());
      options.seed += 0x9E37'79B9'7F4A'7C15;  // The next part must not share this one's coins.
      return run.answer;
    };
    if (reverse) options.error = std::max(std::min(options.error, 1.0 / 3) / 3, quantum::min_error);
    total.answer.offset = part(algorithm(forward, options));
    if (!reverse) return total;
    const std::size_t other = part(algorithm(*reverse, options));
    if (part(quantum::compare(rotated(*reverse, other), rotated(forward, total.answer.offset),
                              options)) < 0) {
      total.answer = {other, true};
    }
    return total;
  }
};

}  // namespace lmsr::cli
