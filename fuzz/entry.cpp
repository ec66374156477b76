#include "fuzz/targets.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  lmsr::fuzz::run_or_abort(LMSR_FUZZ_TARGET, {data, size});
  return 0;
}
