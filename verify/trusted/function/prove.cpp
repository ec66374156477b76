#include "verify/trusted/function/prove.hpp"

#include "verify/trusted/logic/session.hpp"

namespace lmsr::verify::function {

Proved prove(const Program& program, const Question& question) {
  constexpr double most_work = 150e6;
  Session::current().limit_work(most_work);
  Place place = program.code.at(0).place;
  try {
    const Paths paths = paths_of(program, question.order);
    if (!paths.loops.empty()) place = paths.loops.begin()->second.place;
    const Guess guess = guess_annotations(program, paths, question);
    const Statement statement{question.base, question.takes_any_tie,
                              program.alphabets.at(guess.alphabet), guess.longest};
    if (guess.longest && *guess.longest < least_longest)
      throw Undecided("the proof is only for short strings");
    std::vector<Goal> goals;
    for (const Segment& segment : paths.segments)
      goals.push_back(
          goal_of(paths, segment, guess.annotations, statement, guess.indices.at(goals.size())));
    require_proved(goals, guess.prover);
    Proved proved{statement.alphabet.words, statement.longest, {}};
    for (const auto& [head, words] : guess.words)
      proved.invariants.emplace_back(paths.loops.at(head).place, words);
    return proved;
  } catch (const Undecided& undecided) {
    throw NotProved(undecided.what(), place);
  }
}

}  // namespace lmsr::verify::function
