// The checker, called from C++. tests/program/check_test.py runs it on real programs.
#include <map>
#include <set>
#include <sstream>

#include "conformance/cases.hpp"
#include "conformance/display.hpp"
#include "conformance/groups.hpp"
#include "conformance/judge.hpp"
#include "conformance/program.hpp"
#include "conformance/sequential_test.hpp"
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

TEST(Check, TheSequentialTestKeepsBothItsErrorRates) {
  constexpr std::uint64_t runs = 4000;
  detail::Random random(1);
  const auto convictions = [&](double chance) {
    return frequency(runs, [&](std::uint64_t) {
      detail::SequentialTest test(0.05);
      while (test.decision() == detail::SequentialTest::Decision::none)
        test.observe(random.chance(chance));
      return test.decision() == detail::SequentialTest::Decision::convicted;
    });
  };
  EXPECT_LE(convictions(2.0 / 3), 0.05 + margin(runs));
  EXPECT_GE(convictions(0.5), 0.98 - margin(runs));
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

TEST(Check, ExhaustiveRunsEachOrderingOnce) {
  std::map<std::size_t, std::set<Word>> orderings;
  std::size_t count = 0;
  for (const detail::Group& group : detail::ordering_groups({}, 6)) {
    for (const detail::Case& each : group.cases()) {
      orderings[each.text.size()].insert(each.respelt(Alphabet::lower).text);
      ++count;
    }
  }
  // The ordered Bell numbers.
  EXPECT_EQ(count, 1U + 3 + 13 + 75 + 541 + 4683);
  EXPECT_EQ(orderings[6].size(), 4683U);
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

TEST(Judge, NamesEachKindOfAnswer) {
  const auto kind = [](CheckOptions options, std::string_view s, std::string_view answer) {
    return detail::Judge(options)
        .fault_in({to_word(s), to_word("b"), ""}, answer)
        .value_or("right");
  };
  EXPECT_EQ(kind({}, "baba", " 1\r"), "right");
  EXPECT_EQ(kind({}, "baba", "abab"), "right");
  EXPECT_EQ(kind({}, "21", "12"), "right");
  EXPECT_EQ(kind({}, "baba", "3"), "not-smallest-offset");
  EXPECT_EQ(kind({.ties = Ties::any}, "baba", "3"), "right");
  EXPECT_EQ(kind({.ties = Ties::any}, "baba", "2"), "wrong-rotation");
  EXPECT_EQ(kind({}, "baba", "baba"), "wrong-rotation");
  for (const char* answer : {"4", "-1", "99999999999999999999"})
    EXPECT_EQ(kind({}, "baba", answer), "out-of-range");
  for (const char* answer : {"", "1.0", "1 1", "one!"})
    EXPECT_EQ(kind({}, "baba", answer), "malformed-output");
  EXPECT_EQ(kind({.answer = AnswerForm::rotation}, "baba", "1"), "malformed-output");
  EXPECT_EQ(kind({.answer = AnswerForm::rotation, .alphabet = Alphabet::unicode}, "b", "\xFF"),
            "malformed-output");
  for (const char* none : {"none", "None", "null", "-1", "0"})
    EXPECT_EQ(kind({.problem = Problem::period}, "ab", none), "right");
  EXPECT_EQ(kind({.problem = Problem::period}, "ab", "2"), "wrong-answer");
  EXPECT_EQ(kind({.problem = Problem::match}, "a", "0"), "wrong-answer");
  EXPECT_EQ(kind({.problem = Problem::match}, "ab", "3"), "out-of-range");
  EXPECT_EQ(kind({.problem = Problem::sample}, "ababab", "(1; 2, 3)"), "right");
  EXPECT_EQ(kind({.problem = Problem::sample}, "ababab", "1 1"), "invalid-sample");
  EXPECT_EQ(kind({.problem = Problem::sample}, "ababab", "1 -1"), "out-of-range");
  EXPECT_EQ(kind({.problem = Problem::sample}, "ababab", "()"), "malformed-output");
  for (const char* starts : {"0 1 3 5", "0 1 3 5 6", "[0, 1, 3, 5]"})
    EXPECT_EQ(kind({.problem = Problem::lyndon}, "banana", starts), "right");
  EXPECT_EQ(kind({.problem = Problem::lyndon, .base = 1}, "banana", "1 2 4 6 7"), "right");
  EXPECT_EQ(kind({.problem = Problem::lyndon}, "banana", "0 1 5"), "wrong-answer");
  EXPECT_EQ(kind({.problem = Problem::lyndon}, "banana", "0 1 3 5 6 6"), "wrong-answer");
  EXPECT_EQ(kind({.problem = Problem::lyndon}, "banana", "0 7"), "out-of-range");
  EXPECT_EQ(kind({.base = 1}, "baba", "0"), "out-of-range");
  EXPECT_EQ(kind({.problem = Problem::match, .base = 1}, "ab", "2"), "right");
  EXPECT_EQ(kind({.problem = Problem::match, .base = 1}, "aa", "0"), "right");
  EXPECT_EQ(kind({.symmetry = Symmetry::reverse}, "acb", "abc"), "right");
  EXPECT_EQ(
      kind({.alphabet = Alphabet::iupac, .symmetry = Symmetry::reverse_complement}, "TYN", "ANR"),
      "right");
  EXPECT_EQ(kind({.problem = Problem::benzenoid}, "55", "5x"), "malformed-output");
}

TEST(Display, ShowsLongInputsCompactly) {
  EXPECT_EQ(detail::compact(std::string(129, 'a') + "ba"), "a^129 b a");
  EXPECT_EQ(detail::compact("c" + std::string(50, 'x') + "hello"), "c x^50 hello");
  std::string periodic;
  for (int i = 0; i < 30; ++i) periodic += "a\xC3\xA9";
  EXPECT_EQ(detail::compact(periodic), "(a\xC3\xA9)^30");
  EXPECT_EQ(detail::compact("a\tb\x1b\xFF"), "a\\tb\\x1b\\xff");
  EXPECT_THAT(detail::compact(family_member("random", 5000, 0)),
              testing::EndsWith("... (5000 characters)"));
}

TEST(Families, HaveTheShapesTheirNamesPromise) {
  detail::Random random(0);
  const auto made = [&](std::string_view name, std::size_t n) {
    Word word = detail::family_named(name).make(n, 3, random);
    for (Symbol& c : word) c += 'a';
    return word;
  };
  EXPECT_EQ(text(made("fibonacci", 13)), "abaababaabaab");
  EXPECT_EQ(text(made("thue-morse", 8)), "abbabaab");
  EXPECT_EQ(sensitivity(made("de-bruijn", 256)), 8U);
  EXPECT_EQ(sensitivity(made("periodic", 1000)), std::nullopt);
  EXPECT_EQ(period(made("few-copies", 999)), 333U);
  EXPECT_GT(sensitivity(made("near-ties", 1000)).value(), 150U);
  const Word letters = to_word("xyz");
  EXPECT_EQ(
      lmsr_of(member(detail::family_named("binary"), 99, letters, detail::Placement::last, random)),
      98U);
}

}  // namespace
}  // namespace lmsr::test
