#include <algorithm>
#include <lmsr/testing/libfuzzer.hpp>

namespace {

/// Wrong on purpose, for the fuzzer to find out.
std::ptrdiff_t mine(const std::string& s) { return std::ranges::min_element(s) - s.begin(); }

}  // namespace

LMSR_FUZZ(mine, .alphabet = lmsr::Alphabet::dna)
