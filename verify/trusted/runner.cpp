#include "verify/trusted/runner.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <fstream>
#include <list>
#include <map>
#include <numeric>
#include <set>
#include <utility>

#include "verify/trusted/checks/step.hpp"
#include "verify/trusted/logic/session.hpp"

namespace lmsr::verify {
namespace {

/// A claim's steps are numbered: these three, then the lengths, and then an attempt at a proof.
constexpr Int runs_step = -2;
constexpr Int proof_step = -1;
constexpr Int witness_step = 0;
constexpr Int attempt_step = max_bound + 1;

/// The work that an attempt may do, in the units of Session::limit_work.
constexpr double attempt_work = 12e6;

bool is_length(Int step) { return witness_step < step && step < attempt_step; }

Int first_step_of(const Claim& claim) { return claim.checks.runs ? runs_step : proof_step; }

std::string failure_in(Int step, const std::string& why) {
  if (is_length(step)) return fmt::format("{} at length {}", why, step);
  if (step == runs_step) return "in the runs, " + why;
  return (step == proof_step ? "in the proof, " : "seeking a witness, ") + why;
}

struct Task {
  const Claim* claim;
  Int number;
  std::string dropped;
  Clock::time_point deadline;
  /// Where to write each query; nowhere if empty.
  std::filesystem::path scripts;

  [[nodiscard]] std::string name() const {
    if (is_length(number)) return fmt::format("length {}", number);
    if (number == runs_step) return "runs";
    return number == witness_step ? "witness" : "proof";
  }

  [[nodiscard]] Session::Recorder recorder() const {
    if (scripts.empty()) return {};
    std::string stem =
        claim->name + '-' + (is_length(number) ? fmt::format("n{}", number) : name());
    std::ranges::replace(stem, '/', '_');  // A file's name may be a path.
    return [stem = scripts / stem, count = 0](const std::string& script) mutable {
      const std::string path = fmt::format("{}-{}.smt2", stem.string(), ++count);
      std::ofstream file(path);
      if (!(file << script).flush()) throw std::runtime_error("cannot write " + path);
    };
  }

  [[nodiscard]] StepResult attempt() const {
    Session session(
        number == proof_step || number == attempt_step ? Binders::defined : Binders::expanded,
        deadline, recorder());
    const auto& [proof, witness, length, attempt_proof, runs] = claim->checks;
    StepResult result;
    if (number == runs_step) result.runs = runs();
    if (number == proof_step && proof) result.vacuity = proof();
    if (number == witness_step && witness) result.vacuity = witness(claim->bounds.witness);
    if (is_length(number)) result.length = length(number, dropped);
    if (number == attempt_step) {
      session.limit_work(attempt_work);
      attempt_proof();
    }
    return result;
  }
};

/// The progress of one claim through its steps. A claim that is tried without one of its hypotheses
/// has only the steps of the bounded check.
class ClaimProgress {
 public:
  ClaimProgress(const Claim& claim, Int bound, std::string dropped,
                std::optional<Clock::time_point> deadline = {})
      : claim_(&claim),
        dropped_(std::move(dropped)),
        next_(dropped_.empty() ? first_step_of(claim) : 1),
        last_(bound),
        will_attempt_(claim.checks.attempt && dropped_.empty()),
        deadline_(deadline) {}

  [[nodiscard]] const Claim& claim() const { return *claim_; }
  [[nodiscard]] bool has_work() const { return next_ <= last_ || will_attempt_; }
  [[nodiscard]] bool finished() const { return !has_work() && running_ == 0; }
  [[nodiscard]] double seconds() const { return seconds_; }

  [[nodiscard]] std::optional<Clock::time_point> deadline() const { return deadline_; }

  Task begin(const Settings& settings) {
    if (!deadline_)
      deadline_ =
          Clock::now() + std::chrono::ceil<Clock::duration>(settings.timeout - claim_->preparation);
    ++running_;
    if (next_ <= last_)
      return {claim_, next_++, dropped_, *deadline_, dropped_.empty() ? settings.scripts : ""};
    will_attempt_ = false;
    return {claim_, attempt_step, dropped_, *deadline_, settings.scripts};
  }

  void end(Int step, StepResult result, double seconds) {
    --running_;
    seconds_ += seconds;
    if (step == attempt_step) {
      attempt_ = std::move(result);
      return;
    }
    if (step > 0 && (result.undecided || result.length.counterexample)) {
      last_ = std::min(last_, step);
      will_attempt_ = false;
    }
    results_.emplace(step, std::move(result));
  }

  [[nodiscard]] std::vector<std::string> hypotheses() const {
    std::vector<std::string> names;
    for (const auto& [step, result] : results_) {
      for (const std::string& name : result.length.hypotheses) {
        if (std::ranges::find(names, name) == names.end()) names.push_back(name);
      }
    }
    return names;
  }

  /// A counterexample outweighs all else, and a proof that fails is never passed over.
  [[nodiscard]] Finding finding() const {
    Finding found;
    std::optional<std::string> undecided;
    for (const auto& [step, result] : results_) {
      if (result.undecided && !undecided) undecided = failure_in(step, *result.undecided);
      if (result.undecided && step > 0) break;
      if (result.length.counterexample) {
        return {Verdict::refuted, found.bound, result.length.counterexample, {}, ""};
      }
      if (found.reason.empty()) found.reason = result.vacuity.vacuous;
      if (result.vacuity.witness) found.witness = result.vacuity.witness;
      found.bound = std::max<Int>(step, 0);
    }
    // A short counterexample, from the lengths above, is easier to read than one of these.
    if (const auto ran = results_.find(runs_step); ran != results_.end()) {
      const auto& [count, longest, counterexample] = ran->second.runs;
      if (counterexample) return {Verdict::refuted, found.bound, counterexample, {}, ""};
      found.runs = count;
      found.longest_run = longest;
    }
    const bool proved = claim_->checks.proof && dropped_.empty();
    found.verdict = proved ? Verdict::proved : Verdict::bounded;
    if (!found.reason.empty()) found.verdict = Verdict::vacuous;
    if (undecided) found = {Verdict::unknown, found.bound, {}, {}, *undecided};
    if (found.verdict == Verdict::bounded && attempt_) {
      found.reason = attempt_->undecided.value_or("");
      if (!attempt_->undecided) found.verdict = Verdict::proved;
      // With more time or memory the claim might have been proved, so `bounded` would depend on the
      // machine.
      if (attempt_->was_cut_short)
        found = {Verdict::unknown, found.bound, {}, {}, "in seeking a proof, " + found.reason};
    }
    return found;
  }

 private:
  const Claim* claim_;
  std::string dropped_;
  Int next_;
  Int last_;
  bool will_attempt_;
  std::optional<StepResult> attempt_;
  std::size_t running_ = 0;
  double seconds_ = 0;
  std::optional<Clock::time_point> deadline_;
  std::map<Int, StepResult> results_;
};

struct Running {
  Running(ClaimProgress& whose, const Task& task)
      : progress(&whose),
        number(task.number),
        step([&] { return task.attempt(); }, task.deadline) {}

  ClaimProgress* progress;
  Int number;
  Clock::time_point start = Clock::now();
  Step step;
};

/// Works through the in_progress' steps in order, and calls done(progress) for each in turn.
void run_steps(std::vector<ClaimProgress>& in_progress, const Settings& settings,
               const std::function<void(const ClaimProgress&)>& done) {
  std::list<Running> running;
  for (const ClaimProgress& awaited : in_progress) {
    while (!awaited.finished()) {
      const auto next = std::ranges::find_if(in_progress, &ClaimProgress::has_work);
      if (next != in_progress.end() && running.size() < settings.jobs) {
        const Task task = next->begin(settings);
        if (settings.progress) settings.progress(next->claim(), task.name());
        running.emplace_back(*next, task);
        continue;
      }
      std::vector<process::Child*> children;
      for (Running& each : running) children.push_back(&each.step);
      process::Child::await(children);
      for (const auto& [progress, number, start, step] : running) {
        if (step.ending)
          progress->end(number, step.result(),
                        std::chrono::duration<double>(Clock::now() - start).count());
      }
      running.remove_if([](const Running& each) { return each.step.ending.has_value(); });
    }
    done(awaited);
  }
}

void add_necessity(Outcome& outcome, const ClaimProgress& whole, const Settings& settings) {
  const std::vector<std::string> names = whole.hypotheses();
  std::vector<ClaimProgress> in_progress;
  in_progress.reserve(names.size());
  for (const std::string& name : names)
    in_progress.emplace_back(whole.claim(), outcome.finding.bound, name, whole.deadline());
  run_steps(in_progress, settings, [&](const ClaimProgress& progress) {
    outcome.without.emplace_back(names[outcome.without.size()], progress.finding());
    outcome.seconds += progress.seconds();
  });
}

}  // namespace

std::string_view name_of(Verdict verdict) {
  switch (verdict) {
    case Verdict::proved: return "proved";
    case Verdict::bounded: return "bounded";
    case Verdict::refuted: return "refuted";
    case Verdict::vacuous: return "vacuous";
    case Verdict::unknown: break;
  }
  return "unknown";
}

Int bound_for(const Claim& claim, const Settings& settings) {
  const Int own = settings.deep ? claim.bounds.deep : claim.bounds.normal;
  if (!settings.bound || claim.expected == Verdict::refuted || !claim.checks.length) return own;
  return std::max(*settings.bound, claim.bounds.least);
}

void check_claims(std::span<const Claim> claims, const Settings& settings,
                  const std::function<void(const Outcome&)>& report) {
  std::vector<ClaimProgress> in_progress;
  for (const Claim& claim : claims) in_progress.emplace_back(claim, bound_for(claim, settings), "");
  const auto outcome_of = [](const ClaimProgress& progress) {
    return Outcome{&progress.claim(), progress.finding(), {}, progress.seconds()};
  };
  if (!settings.necessity) {
    run_steps(in_progress, settings,
              [&](const ClaimProgress& progress) { report(outcome_of(progress)); });
    return;
  }
  for (const ClaimProgress& waiting : in_progress) {
    std::vector<ClaimProgress> one{waiting};
    run_steps(one, settings, [](const ClaimProgress&) {});
    Outcome outcome = outcome_of(one.front());
    const Verdict verdict = outcome.finding.verdict;
    if (verdict == Verdict::bounded || verdict == Verdict::proved)
      add_necessity(outcome, one.front(), settings);
    report(outcome);
  }
}

std::vector<Claim> shard(std::span<const Claim> claims, std::size_t index, std::size_t count) {
  std::vector<std::size_t> heaviest_first(claims.size());
  std::iota(heaviest_first.begin(), heaviest_first.end(), 0);
  std::ranges::stable_sort(heaviest_first, std::greater<>(),
                           [&](std::size_t i) { return claims[i].weight; });
  std::vector<double> loads(std::min(count, claims.size()), 0);
  std::set<std::size_t> mine;
  for (const std::size_t i : heaviest_first) {
    const auto lightest = std::ranges::min_element(loads);
    *lightest += claims[i].weight;
    if (std::cmp_equal(lightest - loads.begin(), index)) mine.insert(i);
  }
  std::vector<Claim> part;
  part.reserve(mine.size());
  for (const std::size_t i : mine) part.push_back(claims[i]);
  return part;
}

}  // namespace lmsr::verify
