#pragma once

#include "cli/rotation_of.hpp"
#include "cli/row.hpp"

namespace lmsr::cli {

enum class Print : std::uint8_t { everything, offset, rotation };

/// How `rotate` prints an answer.
struct RotationReport {
  /// `more` ends the JSON object, and `ending` the line for people.
  void print(const input::Record& record, const RotationOf& rotation, Start start, const Row& more,
             std::string_view ending) const;

  Print what = Print::everything;
  bool json = false;
  bool has_strands = false;
};

}  // namespace lmsr::cli
