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
  /// The name of the claim's theorem in Lean, or the reason why the export failed.
  std::string detail;
};

struct Package {
  std::vector<Export> exports;
  /// The claims for want of which the results of Paper.lean are left out.
  std::vector<std::string> lacking;
};

/// Proves each claim again, and writes down how.
Package write_package(const std::filesystem::path& folder, std::span<const Claim* const> proved,
                      const Settings& settings);

}  // namespace lmsr::verify::lean
