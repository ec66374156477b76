#include "verify/runner.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <future>
#include <map>
#include <mutex>
#include <numeric>
#include <set>

#include "verify/bounded/length_check.hpp"

namespace lmsr::verify {
namespace {

/// One statement, checked at the lengths 1 to `bound`. Length 0 stands for the claim's proof.
class Climb {
 public:
  Climb(const Claim& claim, Int bound, std::string dropped)
      : claim_(&claim),
        dropped_(std::move(dropped)),
        next_(claim.proof != nullptr ? 0 : 1),
        last_(bound) {}

  [[nodiscard]] const Claim& claim() const { return *claim_; }
  [[nodiscard]] bool has_work() const { return next_ <= last_; }
  [[nodiscard]] bool finished() const { return !has_work() && running_ == 0; }
  [[nodiscard]] double seconds() const { return seconds_; }

  LengthQuery begin(const Settings& settings) {
    if (!deadline_) deadline_ = Clock::now() + std::chrono::ceil<Clock::duration>(settings.timeout);
    ++running_;
    const Int length = next_++;
    const bool writes = !settings.scripts.empty() && dropped_.empty();
    const std::string stem =
        fmt::format("{}-{}", claim_->name, length == 0 ? "proof" : fmt::format("n{}", length));
    return {.statement = length == 0 ? Statement{claim_->proof, nullptr} : claim_->statement,
            .length = length,
            .split = claim_->split,
            .dropped = dropped_,
            .deadline = *deadline_,
            .script_stem = writes ? settings.scripts / stem : ""};
  }

  /// The result is a reason if the length could not be decided.
  void end(Int length, std::variant<LengthResult, std::string> result, double seconds) {
    --running_;
    seconds_ += seconds;
    const auto* decided = std::get_if<LengthResult>(&result);
    if (decided == nullptr || decided->counterexample) last_ = std::min(last_, length);
    results_.emplace(length, std::move(result));
  }

  /// For each list of hypotheses, whether it could hold at some length.
  [[nodiscard]] std::map<std::vector<std::string>, bool> premises() const {
    std::map<std::vector<std::string>, bool> satisfiable;
    for (const auto& [length, result] : results_) {
      if (const auto* decided = std::get_if<LengthResult>(&result)) {
        for (const auto& [names, holds] : decided->satisfiable) satisfiable[names] |= holds;
      }
    }
    return satisfiable;
  }

  [[nodiscard]] Finding finding() const {
    Finding found;
    for (const auto& [length, result] : results_) {
      if (const auto* reason = std::get_if<std::string>(&result)) {
        found.reason = length == 0 ? *reason : fmt::format("{} at length {}", *reason, length);
        return found;
      }
      found.counterexample = std::get<LengthResult>(result).counterexample;
      if (found.counterexample) {
        found.verdict = Verdict::refuted;
        return found;
      }
      found.bound = length;
    }
    found.reason = why_vacuous();
    const Verdict holds = claim_->proof != nullptr ? Verdict::proved : Verdict::bounded;
    found.verdict = found.reason.empty() ? holds : Verdict::vacuous;
    return found;
  }

 private:
  [[nodiscard]] std::string why_vacuous() const {
    const auto satisfiable = premises();
    if (satisfiable.empty()) return "it concludes nothing";
    for (const auto& [names, holds] : satisfiable) {
      if (!holds) return fmt::format("these cannot hold together: {}", fmt::join(names, "; "));
    }
    return "";
  }

  const Claim* claim_;
  std::string dropped_;
  Int next_;
  Int last_;
  std::size_t running_ = 0;
  double seconds_ = 0;
  std::optional<Clock::time_point> deadline_;
  std::map<Int, std::variant<LengthResult, std::string>> results_;
};

std::variant<LengthResult, std::string> attempt(const LengthQuery& query) {
  try {
    return check_length(query);
  } catch (const Undecided& undecided) {
    return undecided.what();
  }
}

/// Works through the climbs' lengths in order, and calls done(climb) for each in turn.
void climb_all(std::vector<Climb>& climbs, const Settings& settings,
               const std::function<void(const Climb&)>& done) {
  std::mutex mutex;
  std::size_t reported = 0;
  const auto work = [&] {
    std::unique_lock lock(mutex);
    for (Climb& climb : climbs) {
      while (climb.has_work()) {
        const LengthQuery query = climb.begin(settings);
        if (settings.progress) settings.progress(climb.claim(), query.length);
        lock.unlock();
        const Clock::time_point start = Clock::now();
        auto result = attempt(query);
        const std::chrono::duration<double> taken = Clock::now() - start;
        lock.lock();
        climb.end(query.length, std::move(result), taken.count());
        while (reported < climbs.size() && climbs[reported].finished()) done(climbs[reported++]);
      }
    }
  };
  std::vector<std::future<void>> helpers;
  for (unsigned i = 1; i < settings.threads; ++i)
    helpers.push_back(std::async(std::launch::async, work));
  work();
  for (std::future<void>& helper : helpers) helper.get();
}

void add_necessity(Outcome& outcome, const Climb& whole, const Settings& settings) {
  std::vector<std::string> names;
  for (const auto& [premise, holds] : whole.premises()) {
    for (const std::string& name : premise) {
      if (std::ranges::find(names, name) == names.end()) names.push_back(name);
    }
  }
  std::vector<Climb> climbs;
  climbs.reserve(names.size());
  for (const std::string& name : names)
    climbs.emplace_back(whole.claim(), outcome.finding.bound, name);
  climb_all(climbs, settings, [&](const Climb& climb) {
    outcome.without.emplace_back(names[outcome.without.size()], climb.finding());
    outcome.seconds += climb.seconds();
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
  if (!settings.bound || claim.expected == Verdict::refuted) return own;
  // A proof needs no bound, so a larger one would only lengthen its tie to spec/.
  const Int asked = claim.proof != nullptr ? std::min(own, *settings.bound) : *settings.bound;
  return std::max(asked, claim.bounds.least);
}

void check_claims(std::span<const Claim> claims, const Settings& settings,
                  const std::function<void(const Outcome&)>& report) {
  std::vector<Climb> climbs;
  for (const Claim& claim : claims) climbs.emplace_back(claim, bound_for(claim, settings), "");
  const auto outcome_of = [](const Climb& climb) {
    return Outcome{&climb.claim(), climb.finding(), {}, climb.seconds()};
  };
  if (!settings.necessity) {
    climb_all(climbs, settings, [&](const Climb& climb) { report(outcome_of(climb)); });
    return;
  }
  for (const Climb& waiting : climbs) {
    std::vector<Climb> one{waiting};
    climb_all(one, settings, [](const Climb&) {});
    Outcome outcome = outcome_of(one.front());
    if (outcome.finding.verdict == Verdict::bounded) add_necessity(outcome, one.front(), settings);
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
    if (static_cast<std::size_t>(lightest - loads.begin()) == index) mine.insert(i);
  }
  std::vector<Claim> part;
  part.reserve(mine.size());
  for (const std::size_t i : mine) part.push_back(claims[i]);
  return part;
}

}  // namespace lmsr::verify
