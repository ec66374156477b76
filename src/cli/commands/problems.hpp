#pragma once

#include "cli/command.hpp"
#include "lmsr/check.hpp"

namespace lmsr::cli {

inline const Names<Problem>& problem_names() {
  static const Names<Problem> names{{"rotation", Problem::rotation},
                                    {"period", Problem::period},
                                    {"match", Problem::match},
                                    {"sample", Problem::sample},
                                    {"benzenoid", Problem::benzenoid},
                                    {"lyndon", Problem::lyndon},
                                    {"key", Problem::key}};
  return names;
}

inline const Names<Alphabet>& alphabet_names() {
  static const Names<Alphabet> names{
      {"lower", Alphabet::lower}, {"dna", Alphabet::dna},           {"iupac", Alphabet::iupac},
      {"ascii", Alphabet::ascii}, {"unicode", Alphabet::unicode},   {"bytes", Alphabet::bytes},
      {"ints", Alphabet::ints},   {"signed", Alphabet::signed_ints}};
  return names;
}

inline const Names<Order>& order_names() {
  static const Names<Order> names{{"least", Order::least}, {"greatest", Order::greatest}};
  return names;
}

inline const Names<Symmetry>& symmetry_names() {
  static const Names<Symmetry> names{{"none", Symmetry::none},
                                     {"reverse", Symmetry::reverse},
                                     {"reverse-complement", Symmetry::reverse_complement}};
  return names;
}

/// The options that `check` and `vectors` share: what is asked, and how the answer is counted.
inline void declare_problem(Arguments& arguments, CheckOptions& options, auto& alphabet) {
  arguments.choice("--problem", options.problem, problem_names(), "The default is rotation");
  arguments.choice("--alphabet", alphabet, alphabet_names(),
                   "The default is lower, or ints for a function of integers");
  arguments.count("--base", options.base, 0, 1, "The first offset (default 0)");
  arguments.choice("--order", options.order, order_names(),
                   "Which rotation is asked for (default least)");
  arguments.choice("--symmetry", options.symmetry, symmetry_names(),
                   "What else is rotated; the answer is then the string");
}

}  // namespace lmsr::cli
