// The runs on long strings, and their judges.
#include "verify/trusted/shipped/runs.hpp"

#include "check/families.hpp"
#include "lmsr/rotation.hpp"
#include "tests/unit/support.hpp"
#include "verify/trusted/runner.hpp"

namespace lmsr::test::runs {
namespace {

namespace shipped = verify::shipped;

bool passes(const std::function<void()>& judge) {
  try {
    judge();
    return true;
  } catch (const std::runtime_error&) {
    return false;
  }
}

TEST(Runs, TheJudgesAcceptJustTheRightAnswer) {
  for (std::size_t n = 1; n <= 6; ++n) {
    for (const Word& s : detail::all_strings(Word{-1, 0, 1}, n)) {
      for (std::size_t k = 0; k <= n; ++k)
        ASSERT_EQ(passes([&] { shipped::require_lmsr(s, k); }), k == booth(s));
      for (std::size_t cuts = 0; cuts < (1U << n); ++cuts) {
        std::vector<std::size_t> starts;
        for (std::size_t i = 0; i < n; ++i) {
          if ((cuts >> i) % 2 == 1) starts.push_back(i);
        }
        ASSERT_EQ(passes([&] { shipped::require_lyndon_factorization(s, starts); }),
                  starts == lyndon_factorization(s));
      }
    }
  }
}

verify::Finding finding_of(const shipped::Trial& trial) {
  const verify::Claim claim{
      "test",
      "",
      "",
      verify::Verdict::proved,
      {.proof = [] { return verify::VacuityCheck(); },
       .runs = shipped::runs_of(trial, {.dense = 8, .longest = 1U << 16, .strings = 15})},
      {}};
  verify::Finding finding;
  verify::check_claims({&claim, 1}, {},
                       [&](const verify::Outcome& each) { finding = each.finding; });
  return finding;
}

TEST(Runs, ARightFunctionStaysProved) {
  const verify::Finding found =
      finding_of([](WordView s, detail::Random&) { shipped::require_lmsr(s, duval(s)); });
  EXPECT_EQ(found.verdict, verify::Verdict::proved);
  EXPECT_GT(found.longest_run, 1 << 16);
}

TEST(Runs, ALateWrongAnswerOrExceptionRefutesAProof) {
  EXPECT_EQ(finding_of([](WordView s, detail::Random&) {
              shipped::require_lmsr(s, duval(s) % 65536);
            }).verdict,
            verify::Verdict::refuted);
  const verify::Finding thrown = finding_of([](WordView s, detail::Random&) {
    if (s.size() == 1025) throw std::out_of_range("no entry");
  });
  EXPECT_EQ(thrown.verdict, verify::Verdict::refuted);
  EXPECT_EQ(std::get<std::string>(thrown.counterexample.value().at(2).value), "no entry");
}

}  // namespace
}  // namespace lmsr::test::runs
