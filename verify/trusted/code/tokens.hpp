#pragma once

#include "verify/trusted/code/syntax.hpp"

namespace lmsr::verify::code {

struct Token {
  enum class Kind : std::uint8_t { word, literal, sign, end };
  Kind kind;
  std::string_view text;
  std::string place;
};

/// The tokens of a file, without its comments and directives, and then an `end`. A name from the
/// library is one word, however many tokens C++ sees in it. A file may include only those before it
/// and the library's headers.
std::vector<Token> tokens_of(const Source& file, std::span<const Source> earlier);

}  // namespace lmsr::verify::code
