#pragma once

#include "verify/trusted/code/syntax.hpp"

namespace lmsr::verify::code {

struct Token {
  enum class Kind : std::uint8_t { word, literal, sign, directive, end };
  Kind kind;
  std::string_view text;
  std::string place;
};

/// The tokens of a file, without its comments, and then an `end`. A directive is one token. So is a
/// name from the library, however many C++ sees in it.
std::vector<Token> tokens_of(const Source& file);

}  // namespace lmsr::verify::code
