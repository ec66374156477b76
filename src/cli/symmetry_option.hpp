#pragma once

#include "cli/command.hpp"
#include "cli/commands/problems.hpp"

namespace lmsr::cli {

/// --symmetry, and its short form --both-strands.
class SymmetryOption {
 public:
  void declare(Arguments& arguments) {
    arguments.choice("--symmetry", symmetry_, symmetry_names(),
                     "What else is rotated; forward wins a tie");
    arguments.flag("--both-strands", both_strands_, "The same as --symmetry reverse-complement");
  }

  /// Throws input::Error if the two disagree.
  [[nodiscard]] Symmetry value() const {
    if (!both_strands_) return symmetry_.value_or(Symmetry::none);
    if (symmetry_.value_or(Symmetry::reverse_complement) != Symmetry::reverse_complement)
      throw input::Error("--both-strands is --symmetry reverse-complement; give one symmetry");
    return Symmetry::reverse_complement;
  }

 private:
  std::optional<Symmetry> symmetry_;
  bool both_strands_ = false;
};

}  // namespace lmsr::cli
