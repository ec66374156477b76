#pragma once

#include <memory>
#include <string>

#include "verify/logic/session.hpp"

namespace lmsr::verify {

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

  /// Throws Undecided if Z3 does not know by the session's deadline.
  bool satisfiable();
  /// After a yes: the value of a constant, by its position, as SMT-LIB text.
  [[nodiscard]] std::string value(std::size_t constant) const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace lmsr::verify
