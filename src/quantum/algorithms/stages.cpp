#include "quantum/algorithms/stages.hpp"

#include <fmt/format.h>

#include "quantum/algorithms/beyond/least_window.hpp"
#include "quantum/algorithms/paper/block_search.hpp"

namespace lmsr::detail::quantum {

std::string least_substring_stage(Index length) {
  return "least substring of length " + detail::describe(length);
}

std::string describe(const Pattern& pattern) {
  return describe(pattern.sample) +
         (pattern.period ? ", period " + detail::describe(pattern.period) : "");
}

std::string describe(const Sample& sample) {
  return fmt::format("delta {}, {} checkpoints", sample.delta.real(), sample.size.real());
}

std::string describe(const Window& window) { return detail::describe(window.start); }

}  // namespace lmsr::detail::quantum
