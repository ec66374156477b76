// `lmsr check --call` builds its drivers for users. This shows those in C++ to the compiler and to
// clang-tidy.
#include "check/programs/call/drivers/letter.hpp"

int main(int count, char** /*words*/) {
  const auto length = [](const auto& s) { return s.size(); };
  return count > 1 ? lmsr_driver::run<1, false>(length) : lmsr_driver::trace<1, false>(length);
}
