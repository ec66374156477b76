// Tries a claim's proof on an edited copy of its text.
#pragma once

#include "tests/unit/support.hpp"
#include "verify/trusted/claim/claim.hpp"
#include "verify/trusted/logic/session.hpp"
#include "verify/trusted/shipped/sources.hpp"

namespace lmsr::test {

namespace shipped = verify::shipped;

struct Edit {
  verify::Checks (*claim)(const shipped::Unit&);
  std::string_view file;
  std::string_view old_text;
  std::string_view new_text;
};

/// Why the claim is not proved of the edited text, or "proved".
inline std::string outcome_of(const Edit& edit, shipped::Unit unit = shipped::classical_unit()) {
  std::vector<verify::code::Source>& files = unit.files;
  const auto file =
      std::ranges::find_if(files, [&](const auto& each) { return each.path.ends_with(edit.file); });
  std::string text(file->text);
  file->text = text.replace(text.find(edit.old_text), edit.old_text.size(), edit.new_text);
  const verify::Session session(verify::Binders::defined, verify::no_deadline);
  try {
    edit.claim(unit).proof();
    return "proved";
  } catch (const verify::Undecided& failure) {
    return failure.what();
  }
}

inline auto is_refused(const std::string& what) {
  return testing::AllOf(testing::HasSubstr(what), testing::HasSubstr("outside the subset"));
}

}  // namespace lmsr::test
