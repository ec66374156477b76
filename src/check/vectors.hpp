#pragma once

#include <string>
#include <vector>

#include "check/cases.hpp"

namespace lmsr::detail {

struct TestVector {
  std::string id;
  Case asked;
  /// The kind of bug that it catches.
  std::string catches;
};

/// The known faults of public code, then some members of each family. Ids are stable.
std::vector<TestVector> test_vectors(const CheckOptions& options);

}  // namespace lmsr::detail
