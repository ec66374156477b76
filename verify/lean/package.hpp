// A Lake package in which Lean checks the kernel's proofs again.
#pragma once

#include "verify/trusted/runner.hpp"

namespace lmsr::verify::lean {

/// Throws std::runtime_error if the folder holds anything but an earlier package, or cannot be
/// made.
void prepare(const std::filesystem::path& folder);

/// What became of a claim.
struct Export {
  const Claim* claim;
  enum class Result : std::uint8_t { written, over_the_reals, failed } result;
  /// Its theorem's name in Lean, or why it failed.
  std::string detail;
};

/// Proves each claim again, and writes down how.
std::vector<Export> write_package(const std::filesystem::path& folder,
                                  std::span<const Claim* const> proved, const Settings& settings);

}  // namespace lmsr::verify::lean
