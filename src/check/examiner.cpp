#include "check/examiner.hpp"

#include <algorithm>
#include <array>

#include "check/keys.hpp"
#include "check/sequential_test.hpp"

namespace lmsr::detail {
namespace {

/// A run that finishes this much faster than the time limit was not just short of time.
constexpr double comfortable = 0.25;
constexpr std::size_t most_repeats = 20'000;
constexpr std::size_t characters_per_round = 1 << 22;

/// The least k in [low, high] that holds, given that `high` does.
template <class F>
std::size_t least_holding(std::size_t low, std::size_t high, const F& holds) {
  while (low < high) {
    const std::size_t middle = low + (high - low) / 2;
    if (holds(middle)) {
      high = middle;
    } else {
      low = middle + 1;
    }
  }
  return high;
}

std::vector<std::string> lines_of(std::span<const Case> cases, const CheckOptions& options) {
  std::vector<std::string> lines;
  lines.reserve(cases.size());
  for (const Case& each : cases) lines.push_back(each.line(options));
  return lines;
}

Offence offence_of(const Case& asked, const Transcript& broken) {
  return {asked, broken.breakdown->kind, broken.breakdown->what, broken.errors, {}, &asked};
}

}  // namespace

Transcript Examiner::run(std::span<const Case> cases, double timeout) {
  return program_->run(lines_of(cases, options_), timeout);
}

std::vector<Offence> Examiner::examine(std::span<const Case> cases) {
  return cases.empty() ? std::vector<Offence>() : examine(cases, run(cases, options_.timeout));
}

std::vector<Offence> Examiner::examine(std::span<const Case> cases, Transcript transcript) {
  const double seconds = transcript.seconds;
  std::vector<Offence> offences;
  for (std::size_t i = 0; !transcript.breakdown && i < cases.size(); ++i) {
    const auto kind = judge_.fault_in(cases[i], transcript.answers[i]);
    if (!kind) continue;
    if (options_.randomized ||
        std::ranges::find(offences, *kind, &Offence::kind) == offences.end()) {
      offences.push_back(
          {cases[i], *kind, transcript.answers[i], transcript.errors, {}, &cases[i]});
    }
  }
  if (options_.problem == Problem::key && !transcript.breakdown) {
    for (const auto& [kind, earlier, later] : clashes_in(cases, transcript.answers, options_)) {
      offences.push_back(
          {cases[later],
           kind,
           transcript.answers[later],
           transcript.errors,
           {},
           &cases[later],
           Failure::Other{cases[earlier].line(options_), transcript.answers[earlier]}});
    }
  }
  if (options_.randomized) offences = confirm(offences);
  if (transcript.breakdown) offences = after_breakdown(cases, std::move(transcript));
  last_seconds_ = seconds;
  return offences;
}

// Buffering may have lost answers, so their number is only a hint. The culprit is the last case of
// the shortest prefix that breaks down.
std::vector<Offence> Examiner::after_breakdown(std::span<const Case> cases, Transcript whole) {
  if (cases.size() == 1) return {offence_of(cases.front(), whole)};
  const bool timed_out = whole.breakdown->kind == "timeout";
  const std::size_t answered = std::min(whole.answers.size(), cases.size() - 1);
  const auto breaks = [&](std::span<const Case> part, double timeout) {
    return run(part, timeout).breakdown.has_value();
  };
  // Each probe of a hang costs its whole time limit, so the search uses a short one, starts after
  // the answered cases, and confirms its result with the real limit.
  const double brief = timed_out ? std::min(options_.timeout, 1.0) : options_.timeout;
  const std::size_t from = timed_out && whole.answers.size() < cases.size() ? answered : 0;
  std::size_t culprit = from;
  if (!breaks(cases.subspan(from, 1), brief)) {
    culprit = least_holding(from, cases.size() - 1, [&](std::size_t last) {
      return breaks(cases.subspan(from, last + 1 - from), brief);
    });
  }
  const Transcript alone = run(cases.subspan(culprit, 1), options_.timeout);
  if (alone.breakdown) {
    std::vector<Offence> offences = examine(cases.first(culprit));
    if (std::ranges::find(offences, alone.breakdown->kind, &Offence::kind) == offences.end()) {
      offences.push_back(offence_of(cases[culprit], alone));
    }
    return offences;
  }
  if (timed_out) {
    // The program may only be slow and keep its answers to the end. Then it passes in halves.
    const std::size_t half = cases.size() / 2;
    std::vector<Offence> offences = examine(cases.first(half));
    const double first_seconds = last_seconds_;
    if (offences.empty()) offences = examine(cases.subspan(half));
    if (!offences.empty() || first_seconds + last_seconds_ > comfortable * options_.timeout)
      return offences;
  }
  Offence offence = offence_of(cases[culprit], whole);
  offence.after = lines_of(cases.first(culprit), options_);
  return {offence};
}

void Examiner::isolate(Offence& offence, std::span<const Case> cases) {
  if (options_.randomized || !offence.after.empty() || offence.kind == "timeout") return;
  const auto position =
      std::ranges::find_if(cases, [&](const Case& each) { return &each == offence.origin; });
  const auto index = static_cast<std::size_t>(position - cases.begin());
  if (offence.other) {
    const std::array pair{offence.other->input, offence.asked.line(options_)};
    if (position != cases.end() && program_->run(pair, options_.timeout).answers !=
                                       std::vector{offence.other->got, offence.got})
      offence.after = lines_of(cases.first(index), options_);
    return;
  }
  const auto fails_after = [&](std::size_t earlier) {
    const Transcript transcript =
        run(cases.subspan(index - earlier, earlier + 1), options_.timeout);
    return transcript.breakdown || judge_.fault_in(offence.asked, transcript.answers.back());
  };
  if (position == cases.end() || fails_after(0)) return;
  const std::size_t earlier = least_holding(std::min<std::size_t>(1, index), index, fails_after);
  offence.after = lines_of(cases.subspan(index - earlier, earlier), options_);
}

// The j-th suspect of a check gets 1 / j(j + 1) of the false-alarm rate, and these sum to 1.
std::vector<Offence> Examiner::confirm(std::span<const Offence> suspects) {
  struct Trial {
    const Offence* suspect;
    SequentialTest test;
    std::size_t repeats = 0;
  };
  std::vector<Trial> open;
  for (const Offence& suspect : suspects) {
    ++suspects_tested_;
    open.push_back(
        {&suspect, SequentialTest(false_alarm_rate / suspects_tested_ / (suspects_tested_ + 1))});
  }
  while (!open.empty()) {
    std::vector<Case> round;
    std::vector<Trial*> owners;
    std::size_t characters = 0;
    for (Trial& trial : open) {
      const std::size_t copies = std::max<std::size_t>(16, trial.repeats / 2);
      for (std::size_t k = 0; k < copies && characters < characters_per_round;
           ++k, ++trial.repeats) {
        round.push_back(trial.suspect->asked);
        owners.push_back(&trial);
        characters += round.back().text.size() + (program_->starts_per_line() ? 1 << 16 : 1 << 10);
      }
    }
    Transcript transcript = run(round, options_.timeout);
    if (transcript.breakdown) return after_breakdown(round, std::move(transcript));
    for (std::size_t i = 0; i < round.size(); ++i) {
      owners[i]->test.observe(!judge_.fault_in(round[i], transcript.answers[i]));
    }
    for (const Trial& trial : open) {
      if (trial.test.decision() == SequentialTest::Decision::convicted) return {*trial.suspect};
      undecided_ |=
          trial.test.decision() == SequentialTest::Decision::none && trial.repeats >= most_repeats;
    }
    std::erase_if(open, [](const Trial& trial) {
      return trial.test.decision() != SequentialTest::Decision::none ||
             trial.repeats >= most_repeats;
    });
  }
  return {};
}

}  // namespace lmsr::detail
