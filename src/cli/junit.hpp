#pragma once

#include <string>
#include <vector>

#include "cli/command.hpp"

namespace lmsr::cli {

struct TestResult {
  std::string name;
  Status status = Status::fine;
  std::string text;
  double seconds = 0;
};

/// JUnit XML. An undecided result is an error there, never a pass.
std::string junit_report(const std::string& suite, const std::vector<TestResult>& results);

}  // namespace lmsr::cli
