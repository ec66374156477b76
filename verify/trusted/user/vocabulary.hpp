// The words in which users state lemmas, as SMT-LIB definitions that are generated from spec/.
#pragma once

#include <map>
#include <string>

#include "verify/trusted/claim/claim.hpp"
#include "verify/trusted/logic/term.hpp"

namespace lmsr::verify::vocabulary {

/// The sequences that the words speak of: s, text and checkpoints.
using Values = std::map<std::string, std::vector<Int>, std::less<>>;
using Filter = std::function<bool(std::string_view word)>;

[[nodiscard]] bool is_word(std::string_view symbol);

/// For each sequence that the wanted words use, the names of the constants that are its entries.
std::map<std::string, std::vector<std::string>> entries(Int n, const Filter& wanted);

/// Declares those constants and defines the wanted words, for strings of length n.
/// It needs a session that expands.
std::string over_constants(Int n, const Filter& wanted);

/// Defines the same words by tables, which the plain specification fills in from these values.
std::string over_values(Int n, const Filter& wanted, const Values& values);

/// Declares every word, and defines none.
std::string declarations();

/// What a word means at these integers, for every length. It needs a session that does not expand.
std::optional<Expr> meaning_of(std::string_view word, std::span<const Term> arguments);

}  // namespace lmsr::verify::vocabulary
