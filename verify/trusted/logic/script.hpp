#pragma once

#include <memory>
#include <optional>
#include <string>

#include "verify/trusted/logic/session.hpp"

namespace lmsr::verify {

/// How a formula is used, which decides what may stand for a quantifier that has no range.
enum class Use : std::uint8_t {
  assumed,  ///< Anything that it implies, with new constants for what it says to exist.
  shown,    ///< The same for its negation.
  both,
};

/// The meaning of a declared function at these integers, or nothing if it is the user's own.
using Words = std::function<std::optional<Expr>(const std::string& name, std::span<const Term>)>;

/// SMT-LIB text that Z3 has parsed. Z3 carries out every command in it, so it must have only
/// declarations, definitions and assertions.
class Script {
 public:
  /// Z3's first complaint, and its line from 1, or 0 if it names none.
  struct Error : Undecided {
    Error(std::size_t at, const std::string& message) : Undecided(message), line(at) {}
    std::size_t line;
  };

  /// The model can give the values of these constants. Throws Error.
  Script(const std::string& text, const std::vector<std::string>& constants);
  Script(const Script&) = delete;
  Script& operator=(const Script&) = delete;
  ~Script();

  // These change the question on Z3's terms, so no definition in the text can give them another
  // meaning.

  /// Replaces the last assertion by its negation.
  void deny_last();
  /// Asserts that a constant, by its position, lies in [0, limit).
  void restrict_to(std::size_t constant, int limit);
  /// Asserts that a constant has its value in the other's model, unless that value is a table.
  void fix_as_in(const Script& solved, std::size_t constant);

  /// Throws Undecided if Z3 does not know by the session's deadline.
  bool satisfiable();
  [[nodiscard]] std::size_t assertions() const;
  /// An assertion as one of this session's formulas. Throws Undecided at what the logic lacks.
  [[nodiscard]] Formula formula(std::size_t assertion, Use use, const Words& words) const;

  /// The value of a constant in the model, as SMT-LIB text. The last check must have been
  /// satisfiable.
  [[nodiscard]] std::string value(std::size_t constant) const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace lmsr::verify
