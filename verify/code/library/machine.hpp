// The values of the quantum machine's types.
#pragma once

#include "verify/code/library.hpp"

namespace lmsr::verify::code {

namespace types {
inline constexpr const char* machine = "Machine";
/// An integer without bounds. The real one is exact below 2^53.
inline constexpr const char* index = "Index";
/// An index that is not negative, or -1 for none.
inline constexpr const char* found = "Found";
inline constexpr const char* count = "a size";
inline constexpr const char* character = "Character";
/// It has a `size`, `letters` at every index, and a `start` in its whole string.
inline constexpr const char* text = "Text";
}  // namespace types

inline Value index_value(Term value) { return {types::index, value}; }

spec::Sequence<Term> string_of(const Value& text);

}  // namespace lmsr::verify::code
