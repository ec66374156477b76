// The checker, called from C++. tests/program/check_test.py runs it on real programs.
#include <sstream>

#include "check/program.hpp"
#include "lmsr/applications.hpp"
#include "lmsr/rotation.hpp"
#include "lmsr/strings.hpp"
#include "lmsr/testing/gtest.hpp"
#include "lmsr/testing/libfuzzer.hpp"
#include "tests/unit/support.hpp"

namespace lmsr::test {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::Field;
using testing::HasSubstr;
using testing::Not;

std::size_t right(const std::string& s) { return least_rotation(s); }

auto failure(std::string_view kind, std::string_view input) {
  return ElementsAre(AllOf(Field(&Failure::kind, kind), Field(&Failure::input, input)));
}

/// The reduced set of cases, which is much quicker.
Report quick(const detail::LineFunction& f, Problem problem, Alphabet alphabet = Alphabet::lower) {
  return detail::check_lines(f, {.problem = problem,
                                 .alphabet = alphabet,
                                 .empty = problem != Problem::benzenoid,
                                 .randomized = true,
                                 .max_length = 600});
}

TEST(Check, PassesARightFunctionOnOverTwoHundredThousandCases) {
  const Report report = check(right, {.max_length = 3000});
  EXPECT_TRUE(report.passed()) << report;
  EXPECT_GT(report.cases, 200'000U);
  EXPECT_THAT(report.warnings, ElementsAre());
}

TEST(Check, TheMatcherTellsRightFromWrong) {
  const auto written_out = [](std::string_view s) {
    return text(rotated(to_word(s), least_rotation(s)));
  };
  EXPECT_THAT(written_out, Conforms({.alphabet = Alphabet::bytes, .empty = true, .max_length = 8}));
  const auto first_least_letter = [](const std::string& s) {
    return std::ranges::min_element(s) - s.begin();
  };
  EXPECT_THAT(first_least_letter, Not(Conforms()));
  testing::StringMatchResultListener listener;
  testing::ExplainMatchResult(Conforms(), first_least_letter, &listener);
  EXPECT_THAT(listener.str(), AllOf(HasSubstr("wrong-rotation"), HasSubstr("input     aba")));
}

TEST(Check, CoversTheOtherProblems) {
  const auto period_of = [](const std::string& s) { return period(to_word(s)); };
  const auto match_of = [](const std::string& t, const std::string& p) {
    return first_occurrence(to_word(t), to_word(p));
  };
  const auto sample_of = [](const std::string& s) { return deterministic_sample(to_word(s)); };
  const auto code_of = [](const std::string& s) { return canonical_code(BoundaryCode(s)); };
  EXPECT_TRUE(quick(detail::line_function(period_of), Problem::period).passed());
  EXPECT_TRUE(quick(detail::line_function(match_of), Problem::match, Alphabet::bytes).passed());
  EXPECT_TRUE(quick(detail::line_function(sample_of), Problem::sample).passed());
  EXPECT_TRUE(quick(detail::line_function(code_of), Problem::benzenoid).passed());

  const auto divisors_only = [&](const std::string& s) {
    return period_of(s) && s.size() % *period_of(s) == 0 ? period_of(s) : std::nullopt;
  };
  EXPECT_THAT(check(divisors_only, {.problem = Problem::period}).failures,
              failure("wrong-answer", "ababa"));
  const auto last_match = [](const std::string& t, const std::string& p) {
    return static_cast<int>(t.rfind(p));
  };
  EXPECT_THAT(check(last_match, {.problem = Problem::match}).failures,
              failure("wrong-answer", "aa\ta"));
  const auto no_checkpoints = [](const std::string&) { return Sample(); };
  EXPECT_THAT(check(no_checkpoints, {.problem = Problem::sample}).failures,
              failure("invalid-sample", "aaab"));
  const auto one_direction = [](const std::string& s) {
    return text(rotated(to_word(s), greatest_rotation(s)));
  };
  EXPECT_THAT(check(one_direction, {.problem = Problem::benzenoid}).failures,
              failure("wrong-answer", "125235"));
}

TEST(Check, ShrinksALongFailure) {
  const auto short_sighted = [](const std::string& s) {
    return s.find(std::string(70, 'a')) == std::string::npos ? right(s) : s.size();
  };
  EXPECT_THAT(check(short_sighted).failures, failure("out-of-range", std::string(70, 'a')));
  const auto long_patterns = [](const std::string& t, const std::string& p) {
    return p.size() > 20 ? -1 : static_cast<int>(t.find(p));
  };
  EXPECT_THAT(check(long_patterns, {.problem = Problem::match}).failures,
              ElementsAre(Field(&Failure::input, testing::SizeIs(21 + 1 + 21))));
  const auto long_codes = [](const std::string& s) {
    return s.size() > 40 ? "55" : canonical_code(BoundaryCode(s));
  };
  EXPECT_THAT(check(long_codes, {.problem = Problem::benzenoid, .randomized = true}).failures,
              ElementsAre(Field(&Failure::kind, "wrong-answer")));
}

TEST(Check, TakesAnExceptionForACrash) {
  EXPECT_THAT(check([](const std::string& s) {
                return s.at(s.size() - s.size() % 3) == 0 ? 0 : right(s);
              }).failures,
              failure("crash", "aaa"));
  EXPECT_THAT(check([](const std::string&) -> int { throw 1; }).failures,
              failure("crash", "a"));  // NOLINT(*-exception-baseclass)
}

TEST(Check, ARandomizedFunctionIsJudgedByItsWorstFamily) {
  detail::Random random(1);
  const auto flaky = [&](double chance, bool only_on_runs) {
    return check(
        [&](const std::string& s) {
          const bool at_risk =
              !only_on_runs || (s.size() > 100 && s.find_first_not_of(s[0]) == std::string::npos);
          return at_risk && !random.chance(chance) ? (right(s) + 1) % (s.size() + 1) : right(s);
        },
        {.randomized = true, .max_length = 300});
  };
  const Report mostly = flaky(5.0 / 6, false);
  EXPECT_TRUE(mostly.passed()) << mostly;
  EXPECT_EQ(mostly.false_alarm_rate, 1e-6);
  EXPECT_EQ(flaky(0.5, false).verdict, Report::Verdict::fail);
  EXPECT_EQ(flaky(0.5, true).verdict, Report::Verdict::fail);
}

/// A program with a made-up clock, so that nothing here depends on real time.
class Modelled final : public detail::Program {
 public:
  using Run = std::function<void(std::span<const std::string>, detail::Transcript&)>;
  explicit Modelled(Run spoil) : spoil_(std::move(spoil)) {}

  detail::Transcript run(std::span<const std::string> lines, double timeout) override {
    detail::Transcript transcript;
    for (const std::string& line : lines) transcript.answers.push_back(std::to_string(right(line)));
    spoil_(lines, transcript);
    if (transcript.seconds > timeout)
      transcript = {.answers = {},
                    .breakdown = {{"timeout", "(no answer)"}},
                    .errors = "",
                    .seconds = timeout};
    return transcript;
  }
  [[nodiscard]] bool starts_per_line() const override { return true; }

 private:
  Run spoil_;
};

Report check_modelled(const Modelled::Run& spoil) {
  Modelled program(spoil);
  return detail::check_program(program, {.max_length = 70'000});
}

TEST(Check, WarnsOfQuadraticTimeAndNamesTheFamily) {
  const Report report = check_modelled([](auto lines, detail::Transcript& transcript) {
    for (const std::string& s : lines) {
      const auto n = static_cast<double>(s.size());
      transcript.seconds +=
          1e-7 * n + (s.find_first_not_of(s[0]) == std::string::npos ? 1e-8 * n * n : 0);
    }
  });
  EXPECT_TRUE(report.passed()) << report;
  EXPECT_THAT(report.warnings, ElementsAre(AllOf(Field(&Warning::kind, "slow"),
                                                 Field(&Warning::family, "one-letter"))));
  EXPECT_THAT((std::ostringstream() << report).str(),
              HasSubstr("warning: slow on family one-letter"));
}

TEST(Check, ACaseThatWeMadeTooLongIsNoTimeOut) {
  // The time is still noise when the next band is far too long.
  Modelled program([](auto lines, detail::Transcript& transcript) {
    for (const std::string& s : lines) transcript.seconds += 1e-22 * std::pow(s.size(), 5);
  });
  const Report report = detail::check_program(program, {.max_length = 300'000});
  EXPECT_TRUE(report.passed()) << report;
  EXPECT_THAT(report.warnings, Not(ElementsAre()));
  EXPECT_THAT((std::ostringstream() << report).str(),
              testing::ContainsRegex("pass: [0-9]+ cases, [0-9]+ skipped \\("));
}

TEST(Check, AHangOnLongInputIsStillATimeOut) {
  const Report report = check_modelled([](auto lines, detail::Transcript& transcript) {
    for (const std::string& s : lines)
      transcript.seconds += s.size() > 40'000 ? 1e9 : 1e-6 * static_cast<double>(s.size());
  });
  EXPECT_THAT(report.failures, ElementsAre(Field(&Failure::kind, "timeout")));
}

TEST(Check, NeitherALoadedMachineNorOneCostlyStepIsQuadraticTime) {
  const Report loaded = check_modelled([](auto lines, detail::Transcript& transcript) {
    for (const std::string& s : lines) {
      const auto n = static_cast<double>(s.size());
      transcript.work = transcript.work.value_or(0) + 1e-6 * n;
      transcript.seconds += 1e-6 * n + 1e-10 * n * n;
    }
  });
  const Report collecting = check_modelled([](auto lines, detail::Transcript& transcript) {
    for (const std::string& s : lines)
      transcript.seconds += (s.size() > 30'000 ? 1e-5 : 1e-6) * static_cast<double>(s.size());
  });
  for (const Report& report : {loaded, collecting})
    EXPECT_THAT(report.warnings, ElementsAre()) << report;
}

TEST(Check, AKeyMayUseAnyOrder) {
  const auto from = [](std::size_t k, const std::string& s) {
    return s.substr(k) + s.substr(0, k);
  };
  const CheckOptions keys{.problem = Problem::key, .quick = true};
  EXPECT_TRUE(check([&](const std::string& s) { return from(duval(s, std::greater<>()), s); }, keys)
                  .passed());
  const Report report =
      check([&](const std::string& s) { return from(s.find(std::ranges::min(s)), s); }, keys);
  ASSERT_EQ(report.failures.size(), 1U);
  EXPECT_EQ(report.failures[0].input, "aba");
  EXPECT_EQ(report.failures[0].other.value().input, "aab");
}

TEST(Check, AFunctionMayFollowOtherConventions) {
  const auto greatest = [](const std::string& s) { return greatest_rotation(s) + 1; };
  const auto factors = [](const std::string& s) { return lyndon_factorization(s); };
  EXPECT_THAT(
      greatest,
      Conforms({.randomized = true, .max_length = 600, .base = 1, .order = Order::greatest}));
  EXPECT_THAT(
      factors,
      Conforms({.problem = Problem::lyndon, .empty = true, .randomized = true, .max_length = 600}));
  EXPECT_EQ(check(greatest).explanation, "--base 1 --order greatest");
}

TEST(Check, ASlowProgramThatBuffersIsNotTakenForAHang) {
  EXPECT_TRUE(check_modelled([](auto lines, detail::Transcript& transcript) {
                transcript.seconds = 0.04 * static_cast<double>(lines.size());
              }).passed());
}

TEST(Check, FindsTheCaseBehindAHangThoughNoAnswerArrived) {
  const Report report = check_modelled([](auto lines, detail::Transcript& transcript) {
    transcript.seconds = std::ranges::count(lines, "abbab") > 0 ? 1e9 : 0;
  });
  EXPECT_THAT(report.failures, failure("timeout", "abbab"));
}

TEST(Check, ReportsTheEarlierCasesThatAFailureNeeds) {
  for (const std::string_view kind : {"crash", "timeout", "out-of-range"}) {
    const Report report = check_modelled([&](auto lines, detail::Transcript& transcript) {
      if (lines.size() < 50) return;
      if (kind == "crash") transcript.breakdown = {kind, "(out of handles)"};
      if (kind == "timeout") transcript.seconds = 1e9;
      transcript.answers[49] = "99";
    });
    ASSERT_THAT(report.failures, ElementsAre(AllOf(Field(&Failure::kind, kind),
                                                   Field(&Failure::after, testing::SizeIs(49)))));
    EXPECT_THAT((std::ostringstream() << report).str(), HasSubstr("only after 49 earlier"));
  }
}

TEST(Check, RefusesSenselessOptions) {
  for (const CheckOptions& options : {CheckOptions{.timeout = 0},
                                      {.timeout = 1e9},
                                      {.max_length = 0},
                                      {.max_length = max_check_length + 1},
                                      {.problem = Problem::benzenoid, .empty = true},
                                      {.problem = Problem::period, .ties = Ties::any},
                                      {.problem = Problem::match, .answer = AnswerForm::offset}}) {
    EXPECT_THROW(static_cast<void>(check(right, options)), std::invalid_argument);
  }
  EXPECT_THROW(static_cast<void>(family_member("no such", 5, 0)), std::invalid_argument);
}

TEST(Check, TheFuzzHarnessAbortsOnAWrongAnswer) {
  const std::vector<std::uint8_t> abab{0, 0, 0, 3, 1, 0, 1};
  EXPECT_EQ(detail::fuzz_one(right, abab, {}), 0);
  EXPECT_EQ(detail::fuzz_one(right, {}, {.empty = true}), 0);
  EXPECT_DEATH(
      detail::fuzz_one([](const std::string& s) { return s.size() == 4 ? 2 : right(s); }, abab, {}),
      "not-smallest-offset");
}

}  // namespace
}  // namespace lmsr::test
