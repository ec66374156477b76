// A user's function as a flat program, which the scripts in readers/ make from Python, C or C++.
//
// A value is a number, a table of numbers, or a text. A text is a window on the input, which is
// repeated without end. Each operation demands what makes it agree with the real language, such as
// an index in range. paths.cpp has the operations.
#pragma once

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace lmsr::verify::function {

struct Place {
  std::string file;
  std::size_t line = 0;
};

/// The function uses something that is not read.
struct Unsupported : std::runtime_error {
  Unsupported(const std::string& what, Place at) : std::runtime_error(what), place(std::move(at)) {}
  Place place;
};

/// A number, or else a word: a variable, which has a # in its name, or an operation on its
/// operands. A missing bound has neither.
struct Tree {
  std::optional<std::int64_t> number;
  std::string word;
  std::vector<Tree> operands;
};

/// The operations, with their operands, are these:
///   set VARIABLE VALUE, unset VARIABLE, if CONDITION YES NO, goto TARGET, return VALUE, fail WHAT;
///   grow VARIABLE VALUE SHARED, which changes a list of Python in place;
///   store TABLE INDEX VALUE SHARED;
///   head, which starts each round of a loop. Only a jump to a head may go backwards.
/// SHARED is 1 if another variable may hold the same list.
struct Instruction {
  std::string operation;
  Place place;
  std::vector<Tree> operands;
};

/// A set of strings that a proof may cover.
struct Alphabet {
  /// The least and the greatest letter, if the language bounds them.
  std::optional<std::pair<std::int64_t, std::int64_t>> range;
  /// Words that follow "every non-empty".
  std::string words;
};

struct Program {
  std::vector<Instruction> code;
  /// The variable that holds the input at first, and the type of that text.
  std::string input;
  std::string type;
  /// Whether a letter is no number, as in a string of Python.
  bool has_opaque_letters = false;
  /// The widest comes first.
  std::vector<Alphabet> alphabets;
};

/// Reads what a reader wrote. Throws Unsupported if that is its refusal.
Program program_in(const std::string& json);

}  // namespace lmsr::verify::function
