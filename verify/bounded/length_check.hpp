// Checks one statement at one length.
#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>

#include "verify/claim.hpp"

namespace lmsr::verify {

struct LengthQuery {
  Statement statement;
  Int length = 0;
  std::size_t split = 0;
  /// A hypothesis to leave out.
  std::string dropped;
  Clock::time_point deadline;
  /// Where to write each query, as STEM-1.smt2 and so on; nowhere if empty.
  std::filesystem::path script_stem;
};

struct LengthResult {
  /// Already replayed on plain characters.
  std::optional<Counterexample> counterexample;
  /// For each list of hypotheses under which something is concluded, whether it can hold.
  std::map<std::vector<std::string>, bool> satisfiable;
};

/// Throws Undecided on a time-out, and where Z3 finds a model that does not replay.
LengthResult check_length(const LengthQuery& query);

}  // namespace lmsr::verify
