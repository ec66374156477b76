// Edits that make the vector scan wrong, on long or rare strings only. None may stay proved.
#include "tests/unit/verify/edits.hpp"
#include "verify/trusted/shipped/functions.hpp"

namespace lmsr::test::scan_proof {
namespace {

using testing::HasSubstr;

std::string outcome(std::string_view file, std::string_view old_text, std::string_view new_text) {
  return outcome_of({shipped::vector_scan, file, old_text, new_text});
}

TEST(ScanProof, AnotherTuningStaysProved) {
  EXPECT_EQ(outcome("scan-inl.hpp", "most_long_ties = 32", "most_long_ties = 7"), "proved");
}

TEST(ScanProof, NoStartIsSkipped) {
  EXPECT_THAT(outcome("scan-inl.hpp", "if (start < scan.rival)",
                      "if (start < scan.rival || start >= 131072)"),
              HasSubstr("keeps the invariant"));
  EXPECT_THAT(outcome("scan-inl.hpp", "set_aside = least;",
                      "set_aside = restarts == 3 ? scan.best : least;"),
              HasSubstr("contract is met"));
}

TEST(ScanProof, NoPrimitiveReadsPastTheEnd) {
  EXPECT_THAT(outcome("scan-inl.hpp", "s.size() - s.word_length())", "s.size())"),
              HasSubstr("stays within the string"));
}

TEST(ScanProof, ShortStringsKeepEveryStart) {
  EXPECT_THAT(outcome("short-inl.hpp", "keys.take(last + 65, s.wrapped_word(6));", ""),
              HasSubstr("contract is met"));
  EXPECT_THAT(outcome("short-inl.hpp", "s.size() > 512", "s.size() > 513"),
              HasSubstr("9 to 512 bytes"));
  EXPECT_THAT(outcome("in_word.hpp", "k < s.size()", "k < s.size() && k < 7"),
              HasSubstr("contract is met"));
}

}  // namespace
}  // namespace lmsr::test::scan_proof
