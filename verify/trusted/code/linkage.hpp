// The rules under which a name outside a function's own variables has one meaning, and that is the
// one which the compiler gives it.
#pragma once

#include <set>

#include "verify/trusted/code/syntax.hpp"

namespace lmsr::verify::code {

using Names = std::set<std::string, std::less<>>;

/// Hears what the parser reads, in order. A member's name is "Struct::member".
class Linkage {
 public:
  explicit Linkage(const Unit& unit) : unit_(&unit) {}

  /// A fragment sees all that came before it. Any other file sees only what it includes.
  void begin_file(std::string_view path, bool is_fragment);
  /// Whether there is such a header among the earlier files.
  bool include(std::string_view path);

  /// All declarations of a name must have one `text`, or C++ could see two things.
  void declare(const std::string& name, const std::string& text, const std::string& place);
  /// The uses since the last definition are this one's.
  void define(const std::string& name, const std::string& place);
  /// The name may also be a variable's, or the library's.
  void use(const std::string& name, const std::string& place);
  /// A use that needs no declaration in sight, such as a call of the member of this name.
  void reach(const std::string& name) { used_.insert(name); }

  /// Refuses what only the whole unit shows to be wrong.
  void finish(const Program& program) const;

 private:
  struct Entity {
    std::string text;
    std::string place;
    bool is_defined = false;
    Names uses = {};
  };

  [[nodiscard]] Names reached_from_the_claims(const Program& program) const;

  const Unit* unit_;
  std::map<std::string, Entity, std::less<>> entities_;
  std::string_view file_;
  /// The names that each file can see.
  std::map<std::string_view, Names> visible_;
  Names used_;
  /// The names that were used where no declaration of the unit was in sight, each with its place.
  std::map<std::string, std::string, std::less<>> used_unseen_;
};

}  // namespace lmsr::verify::code
