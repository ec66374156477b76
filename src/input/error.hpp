#pragma once

#include <stdexcept>

namespace lmsr::input {

/// Input that cannot be used. The message names the cause; whoever knows the place adds it.
struct Error : std::runtime_error {
  using std::runtime_error::runtime_error;
};

}  // namespace lmsr::input
