// The contract of src/quantum/algorithms/beyond/alignments.hpp. It is tested, and not proved.
//
// It holds for every block of every text. A proof uses it for one block of the input, whose first
// start is the proof's focus. Besides what the code can ask, some starts have these parts:
//   from          that focus;
//   answer        the first of the block's w starts at which the pattern occurs, or else w;
//   are_complete  they include every start that predicts the block's window;
//   count         how many they are.
#include <algorithm>

#include "verify/trusted/code/library/machine.hpp"

namespace lmsr::verify::code {
namespace {

using spec::implies;

constexpr const char* alignments = "Alignments";
constexpr const char* probe = "Probe";

Term part(const Value& starts, std::string_view name) { return starts[name].term(); }

/// An arbitrary set of starts, of which these fields are given.
Value starts_with(std::vector<Value> fields, const std::string& name, Path& path) {
  for (const auto& [each, type] : {std::pair("pattern", types::text),
                                   {"width", types::index},
                                   {"from", types::index},
                                   {"answer", types::index},
                                   {"are_complete", types::boolean},
                                   {"count", types::count},
                                   {"agree", types::boolean},
                                   {"are_tied", types::boolean},
                                   {"best_column", types::index},
                                   {"majority", types::text},
                                   {"probe_from", types::index},
                                   {"probe_step", types::index},
                                   {"probe_letters", types::text}}) {
    if (std::ranges::count(fields, each, &Value::name) == 0)
      fields.push_back(field(each, arbitrary(type, name + '.' + each, path)));
  }
  return {alignments, {}, std::move(fields)};
}

spec::Sequence<Term> window_of(const Value& starts) {
  const Term width = part(starts, "width");
  const auto window = spec::substring(input(), part(starts, "from") + width - 1, width + 1);
  return {window.length, window.at};
}

Value all_starts(Operands a, Path& path) {
  const spec::Sequence<Term> given = string_of(a[1]);
  const Term width = a[2].term();
  const Term from = path.focus(alignments);
  path.require(given.size() == 2 * width && 0 < width, "the pattern is two blocks long");
  const Value pattern = arbitrary(types::text, "pattern", path);
  path.assume(spec::equal(string_of(pattern), given));
  const Term answer = spec::first_match(spec::substring(input(), from, 3 * width), given, width);
  return starts_with({field("pattern", pattern), field("width", index_value(width)),
                      field("from", index_value(from)), field("answer", index_value(answer)),
                      field("are_complete", truth(true))},
                     "all", path);
}

/// The starts that make some prediction about the window. `is_true` says whether that prediction is
/// right.
Value some_of(const Value& starts, Formula is_true, Path& path) {
  return starts_with({starts["pattern"], starts["width"], starts["from"], starts["answer"],
                      field("are_complete", truth(starts["are_complete"].truth() && is_true))},
                     "some", path);
}

Value having(Operands a, Path& path) {
  const Term column = subscript(a[1], window_of(a[0]).size(), path);
  Value fewer = some_of(a[0], a[2].term() == window_of(a[0])[column], path);
  path.assume(implies(!a[0]["agree"].truth() && column == part(a[0], "best_column"),
                      part(fewer, "count") < part(a[0], "count")));
  return fewer;
}

Value best_column(Operands a, Path& path) {
  path.assume(spec::within(part(a[0], "best_column"), 0, window_of(a[0]).size()));
  return a[0]["best_column"];
}

Value majority(Operands a, Path& path) {
  path.require(!a[0]["agree"].truth(), "the starts disagree");
  path.assume(string_of(a[0]["majority"]).size() == window_of(a[0]).size());
  return a[0]["majority"];
}

Value having_majority(Operands a, Path& path) {
  return some_of(a[0], spec::equal(window_of(a[0]), string_of(majority(a, path))), path);
}

/// Some index, which is the answer if the starts are complete and the condition holds.
Value answer_if(const Value& starts, Formula condition, Path& path) {
  Value result = arbitrary(types::index, "start", path);
  const Formula occurs = part(starts, "answer") < part(starts, "width");
  path.assume(
      implies(starts["are_complete"].truth() && starts["agree"].truth() && occurs && condition,
              result.term() == part(starts, "answer")));
  return result;
}

Value probe_of(Operands a, Path& path) {
  path.require(a[0]["agree"].truth() && a[0]["are_tied"].truth(), "the starts are tied");
  path.assume(string_of(a[0]["probe_letters"]).size() == part(a[0], "width") - 1);
  return {probe,
          {},
          {field("from", a[0]["probe_from"]), field("step", a[0]["probe_step"]),
           field("letters", a[0]["probe_letters"])}};
}

Value first_after(Operands a, Path& path) {
  const Value asked = probe_of(a, path);
  const spec::Sequence<Term> letters = string_of(asked["letters"]);
  const auto breaks = [&](Term k) {
    return window_of(a[0])[k * part(asked, "step") + part(asked, "from")] != letters[k];
  };
  return answer_if(a[0], a[1].term() == first(0, letters.size(), breaks), path);
}

Operation giving_part(std::string_view name, std::string_view type) {
  return {name, {type}, [=](Operands a, Path&) { return a[0][name.substr(1)]; }};
}

}  // namespace

Library alignments_library() {
  const auto any_index = [](Operands, Path& path) {
    return arbitrary(types::index, "reads", path);
  };
  return {
      {R"("quantum/algorithms/beyond/alignments.hpp")"},
      {{.name = alignments,
        .arbitrary = [](const std::string& name,
                        Path& path) { return starts_with({}, name, path); },
        .is_assignable = true,
        .owns_its_letters = true},
       {probe}},
      {{alignments, {types::machine, types::text, types::index}, all_starts},
       giving_part(".pattern", alignments),
       giving_part(".agree", alignments),
       giving_part(".are_tied", alignments),
       {".reads_before_search", {alignments}, any_index},
       {".reads_after_search", {alignments}, any_index},
       {".best_column", {alignments}, best_column},
       {".majority", {alignments}, majority},
       {".having", {alignments, types::index, types::character}, having},
       {".having_majority", {alignments}, having_majority},
       {".first",
        {alignments},
        [](Operands a, Path& path) { return answer_if(a[0], !a[0]["are_tied"].truth(), path); }},
       {".probe", {alignments}, probe_of},
       {".first_after", {alignments, types::index}, first_after},
       giving_part(".from", probe),
       giving_part(".step", probe),
       giving_part(".letters", probe)}};
}

}  // namespace lmsr::verify::code
