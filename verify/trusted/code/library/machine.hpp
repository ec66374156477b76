// The values of the quantum machine's types.
#pragma once

#include "verify/trusted/code/library.hpp"

namespace lmsr::verify::code {

namespace types {
inline constexpr const char* machine = "Machine";
/// An integer without bounds. The real one is exact below 2^53, and throws rather than pass that.
inline constexpr const char* index = "Index";
/// An index that is not negative, or -1 for none.
inline constexpr const char* found = "Found";
inline constexpr const char* count = "a size";
inline constexpr const char* character = "Character";
/// A text has a `size`, `letters` at every index, and a `start` in its whole string.
inline constexpr const char* text = "Text";
inline constexpr const char* integer = "int";
/// No answer depends on an error, so its value is not followed.
inline constexpr const char* error = "double";
inline constexpr const char* none = "std::nullopt_t";
/// The string s of length n, as a Text.
inline constexpr const char* whole = "Input";
/// An oracle has a `size`, and a function `holds` that is true at its solutions.
inline constexpr const char* oracle = "Oracle";
inline constexpr const char* comparator = "Comparator";
inline constexpr const char* subroutine = "Subroutine<Index>";
inline constexpr const char* exact_subroutine = "ExactSubroutine";
inline constexpr const char* indices = "List<Index>";
inline constexpr const char* characters = "List<Character>";
inline constexpr const char* errors = "List<double>";
}  // namespace types

inline Value index_value(Term value) { return {types::index, value}; }

inline Value oracle_value(Term size, Formula holds) {
  return {types::oracle,
          {},
          {field("size", {types::count, size}), field("holds", {types::answers, holds})}};
}

inline Value list_value(const std::string& type, Term size, Term entries) {
  return {
      type, {}, {field("size", {types::count, size}), field("entries", {types::entries, entries})}};
}

inline Term size_of(const Value& value) { return value["size"].term(); }

spec::Sequence<Term> string_of(const Value& text);

/// An operation whose result is any value of its type.
Operation giving_any(std::string_view name, std::vector<std::string_view> operands,
                     std::string_view type);

}  // namespace lmsr::verify::code
