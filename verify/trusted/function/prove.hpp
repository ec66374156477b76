// Proves a user's function right for every length, from annotations that verify/proofs/ guesses.
#pragma once

#include "verify/trusted/function/goals.hpp"

namespace lmsr::verify::function {

/// A string that may show a fault. Only some of its letters are given, by their ranks.
struct Suspect {
  std::size_t length = 0;
  std::map<std::size_t, std::size_t> ranks = {};
};

/// No proof was found. The message says what is open.
struct NotProved : std::runtime_error {
  NotProved(const std::string& reason, Place at, std::vector<Suspect> found = {})
      : std::runtime_error(reason), place(std::move(at)), suspects(std::move(found)) {}
  Place place;
  std::vector<Suspect> suspects;
};

/// The reason for a goal that is left open.
inline std::string open_goal(const std::string& name) { return "it is open whether " + name; }

struct Question {
  Order order = Order::least;
  std::int64_t base = 0;
  bool takes_any_tie = false;
  /// Strings, each with the answer of the real function: the offset, or the letters of the
  /// rotation.
  std::vector<std::pair<Word, Word>> runs = {};
  /// Hears of the search's progress, and often.
  std::function<void(std::string_view)> progress = [](std::string_view) {};
  /// Whether a person will read the invariants, so that it is worth the work to make them few.
  bool wants_few_invariants = false;
};

/// What the search offers. None of it is trusted.
struct Guess {
  /// The alphabet's position among the program's, and the greatest length if there is one.
  std::size_t alphabet = 0;
  std::optional<std::int64_t> longest;
  Annotations annotations;
  /// For each segment, the indices at which it uses its invariant.
  std::vector<std::vector<Term>> indices;
  Prover prover;
  /// The annotations in words, by the head of their loop.
  std::map<Cut, std::vector<std::string>> words;
};

/// verify/proofs/function/ defines this. It throws NotProved if it finds no annotations, or if the
/// segments do not give the real function's answers.
Guess guess_annotations(const Program& program, const Paths& paths, const Question& question);

struct Proved {
  /// The strings that are covered, as words that follow "every non-empty".
  std::string alphabet;
  std::optional<std::int64_t> longest;
  /// What holds at the head of each loop.
  std::vector<std::pair<Place, std::vector<std::string>>> invariants;
};

/// A function that is right only for shorter strings than this is not called proved.
inline constexpr std::int64_t least_longest = 1 << 27;

/// Proves the program in the current session, within a budget of work. Throws Unsupported or
/// NotProved.
Proved prove(const Program& program, const Question& question);

}  // namespace lmsr::verify::function
