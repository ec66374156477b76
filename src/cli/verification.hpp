// What `lmsr verify` is asked to do.
#pragma once

#include <thread>

#include "cli/command.hpp"
#include "verify/trusted/runner.hpp"

namespace lmsr::cli {

struct VerifyRequest {
  std::vector<std::string> names;
  verify::Settings settings;
  std::optional<std::size_t> bound;
  std::pair<std::size_t, std::size_t> shard{1, 1};
  std::size_t jobs = std::max(1U, std::thread::hardware_concurrency());
  std::optional<std::string> junit;
  std::optional<std::string> lean;
  bool list = false;
  bool vocabulary = false;
  bool markdown = false;
  bool json = false;
};

/// verification.cpp defines this, or no_verification.cpp in a build without the verifier.
Status run_verify(const VerifyRequest& request);

}  // namespace lmsr::cli
