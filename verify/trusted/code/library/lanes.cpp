// The contracts of the vector scan's primitives, in src/classical/: packed.hpp, lanes-inl.hpp and
// keys-inl.hpp. What they promise of every start, a proof uses for one, its focus.
#include "spec/rotation.hpp"
#include "verify/trusted/code/library.hpp"

namespace lmsr::verify::code {
namespace {
namespace scan {

using spec::implies;
using spec::within;

/// The input, which has at least a `word_length` of characters.
constexpr const char* lanes = "Lanes";
// Each of these stands for some characters, and holds the start at which they were read.
constexpr const char* word = "std::uint64_t";
constexpr const char* four = "four characters";
constexpr const char* rotation_key = "a rotation's key";
/// A value of this type says that `count` of the starts [from, to) are kept, which of them is
/// `first`, and whether the focus is kept.
constexpr const char* kept = "some starts of a chunk";
/// A value of this type says whether the focus was taken.
constexpr const char* keys = "the least keys";
constexpr const char* outermost = "Outermost";

Term length() { return input().size(); }
Term word_length() { return variable("the word's length"); }
Term chunk() { return variable("the chunk's length"); }

Value count(Term value) { return {types::size, value}; }
Value any_count(const std::string& name, Path& path) { return arbitrary(types::size, name, path); }

Formula is_smaller(Term i, Term j, Term characters) {
  return spec::less(spec::substring(input(), i, characters),
                    spec::substring(input(), j, characters));
}

Term shared(Term i, Term j, Term limit) {
  return first(0, limit, [&](Term x) { return around(input(), i + x) != around(input(), j + x); });
}

void require_straight(Term from, Term characters, Path& path) {
  path.require(from + characters <= length(), "the read stays within the string");
}

void require_short_bytes(Path& path) {
  path.require(word_length() == 8 && within(length(), 9, 513), "there are 9 to 512 bytes");
}

std::vector<Type> lanes_types() {
  const auto the_input = [](const std::string&, Path& path) {
    path.assume(within(word_length(), 1, 9) && word_length() <= length() &&
                within(chunk(), 1, 257));
    return Value{
        lanes, {}, {field("word_length", count(word_length())), field("chunk", count(chunk()))}};
  };
  const auto any_outermost = [](const std::string& name, Path& path) {
    const Value first = field("first", any_count(name + ".first", path));
    return Value{outermost, {}, {first, field("last", any_count(name + ".last", path))}};
  };
  const Condition anything = [](Term) { return true; };
  return {{lanes, the_input},
          scalar(word, anything),
          scalar(rotation_key, anything),
          {outermost, any_outermost}};
}

Operation giving(std::string_view name, Term (*value)()) {
  return {name, {lanes}, [=](Operands, Path&) { return count(value()); }};
}

Operation on_words(std::string_view name, Formula (*holds)(Term, Term)) {
  return {name, {word, word}, [=](Operands a, Path&) {
            return truth(holds(a[0].term(), a[1].term()));
          }};
}

std::vector<Operation> packed_operations() {
  return {
      giving(".size", length),
      giving(".word_length", word_length),
      {".wrap",
       {lanes, types::size},
       [](Operands a, Path& path) {
         const Term i = subscript(a[1], 2 * length(), path);
         return count(choose(i < length(), i, i - length()));
       }},
      {".order",
       {lanes, types::size, types::size},
       [](Operands a, Path& path) {
         const Term x = input()[subscript(a[1], length(), path)];
         const Term y = input()[subscript(a[2], length(), path)];
         return Value{types::order, choose(x < y, -1, choose(y < x, 1, 0))};
       }},
      {".word",
       {lanes, types::size},
       [](Operands a, Path& path) { return Value{word, subscript(a[1], length(), path)}; }},
      {".straight_word",
       {lanes, types::size},
       [](Operands a, Path& path) {
         require_straight(a[1].term(), word_length(), path);
         return Value{word, a[1].held};
       }},
      {".wrapped_word",
       {lanes, types::size},
       [](Operands a, Path& path) {
         return Value{word, length() - word_length() + subscript(a[1], word_length(), path)};
       }},
      on_words("<", [](Term i, Term j) { return is_smaller(i, j, word_length()); }),
      on_words(">", [](Term i, Term j) { return is_smaller(j, i, word_length()); }),
      on_words("!=", [](Term i, Term j) { return shared(i, j, word_length()) < word_length(); }),
      {".first_difference",
       {lanes, word, word},
       [](Operands a, Path&) { return count(shared(a[1].term(), a[2].term(), word_length())); }},

      {".rotation_key",
       {lanes, types::size},
       [](Operands a, Path& path) {
         path.require(within(length(), 2, 9), "the string fits a word");
         return Value{rotation_key, subscript(a[1], length(), path)};
       }},
      {"std::min",
       {rotation_key, rotation_key},
       [](Operands a, Path&) {
         return Value{rotation_key,
                      choose(spec::precedes(input(), a[1].term(), a[0].term(), length() - 1),
                             a[1].term(), a[0].term())};
       }},
      {".offset_of", {lanes, rotation_key}, [](Operands a, Path&) { return count(a[1].term()); }},
  };
}

Value kept_starts(Term from, Term to, Term focus, Formula has_focus, Term how_many, Path& path) {
  return {kept,
          {},
          {field("from", count(from)), field("to", count(to)), field("focus", count(focus)),
           field("has_focus", truth(has_focus)), field("count", count(how_many)),
           field("first", any_count("first kept", path))}};
}

Value filter(Operands a, Path& path) {
  const Term best = a[1].term();
  const Term from = a[2].term();
  const Term focus = path.focus(lanes);
  path.require(0 < a[3].term(), "the filter has a depth");
  require_straight(best, a[3].term(), path);
  require_straight(from + chunk() - 1, a[3].term(), path);
  const Formula has_focus = arbitrary(types::boolean, "is kept", path).truth();
  const Term how_many = any_count("kept", path).term();
  path.assume(how_many <= chunk() && implies(within(focus, from, from + chunk()),
                                             has_focus || is_smaller(best, focus, length())));
  return kept_starts(from, from + chunk(), focus, has_focus, how_many, path);
}

Value first_kept(Operands a, Path& path) {
  const Term first = a[0]["first"].term();
  path.require(0 < a[0]["count"].term(), "a start is left");
  path.assume(within(first, a[0]["from"].term(), a[0]["to"].term()) &&
              implies(a[0]["has_focus"].truth(), first <= a[0]["focus"].term()));
  return count(first);
}

Value drop_first(Operands a, Path& path) {
  const Term focus = a[0]["focus"].term();
  const Formula has_focus = a[0]["has_focus"].truth() && first_kept(a, path).term() != focus;
  a[0] = kept_starts(a[0]["from"].term(), a[0]["to"].term(), focus, has_focus,
                     a[0]["count"].term() - 1, path);
  return {types::nothing};
}

Value after_short_runs(Operands a, Path& path) {
  const Term best = a[1].term();
  const Term from = a[2].term();
  const Term focus = path.focus(lanes);
  path.require(best < from && from <= length(), "the best start is an earlier one");
  Value next = any_count("next", path);
  path.assume(within(next.term(), from, length() + 1) &&
              implies(within(focus, from, next.term()), is_smaller(best, focus, length())));
  return next;
}

Operation any_answer(std::string_view name, std::vector<std::string_view> operands) {
  return {name, std::move(operands),
          [](Operands, Path& path) { return arbitrary(types::boolean, "answer", path); }};
}

std::vector<Operation> vector_operations() {
  return {
      giving(".chunk", chunk),
      any_answer(".are_too_many", {lanes, types::size}),
      {".common_prefix",
       {lanes, types::size, types::size, types::size},
       [](Operands a, Path& path) {
         require_straight(spec::max(a[1].term(), a[2].term()), a[3].term(), path);
         return count(shared(a[1].term(), a[2].term(), a[3].term()));
       }},
      {".filter", {lanes, types::size, types::size, types::size}, filter},
      {".size", {kept}, [](Operands a, Path&) { return a[0]["count"]; }},
      {".empty",
       {kept},
       [](Operands a, Path& path) {
         path.assume(implies(a[0]["has_focus"].truth(), 0 < a[0]["count"].term()));
         return truth(a[0]["count"].term() == 0);
       }},
      {".first", {kept}, first_kept},
      {".drop_first", {kept}, drop_first},
      {".after_short_runs", {lanes, types::size, types::size, types::size}, after_short_runs},
  };
}

Value no_keys(Operands /*a*/, Path& path) {
  require_short_bytes(path);
  return {keys, {}, {field("focus", count(path.focus(lanes))), field("has_focus", truth(false))}};
}

/// Takes at least those of the starts [from, from + how_many) that `count`.
Value take(Value& least, Term from, Term how_many, const Condition& counts) {
  const Term focus = least["focus"].term();
  const Formula has_focus =
      least["has_focus"].truth() || (within(focus, from, from + how_many) && counts(focus));
  least.fields = {least["focus"], field("has_focus", truth(has_focus))};
  return {types::nothing};
}

Formula always(Term /*start*/) { return true; }

Value least_four(Operands /*a*/, Path& path) {
  require_short_bytes(path);
  require_straight(0, 67, path);
  const Term least = path.fresh("least four");
  const Term focus = path.focus(lanes);
  path.assume(within(least, 0, length()) &&
              implies(within(focus, 0, length() - 3), !is_smaller(focus, least, 4)));
  return {four, least};
}

Value outermost_taken(Operands a, Path& path) {
  Value starts = arbitrary(outermost, "outermost", path);
  const Term first = starts["first"].term();
  const Term focus = a[0]["focus"].term();
  path.assume(implies(a[0]["has_focus"].truth(),
                      first < length() && (within(focus, first, starts["last"].term() + 1) ||
                                           is_smaller(first, focus, length()))));
  return starts;
}

std::vector<Operation> key_operations() {
  return {
      {"starts_with_a_repeat",
       {lanes},
       [](Operands, Path& path) {
         require_short_bytes(path);
         return arbitrary(types::boolean, "repeats", path);
       }},
      {"keys_by_eight", {lanes}, no_keys},
      {"keys_by_one", {lanes}, no_keys},
      {"least_four", {lanes}, least_four},
      {".take",
       {keys, types::size, word},
       [](Operands a, Path& path) {
         path.require(a[2].term() == subscript(a[1], length(), path),
                      "the word is that of the start");
         return take(a[0], a[1].term(), 1, always);
       }},
      {".take_eight",
       {keys, types::size, word, word},
       [](Operands a, Path& path) {
         const Term from = a[1].term();
         require_straight(from, 8, path);
         path.require(
             a[2].term() == from && a[3].term() == choose(from + 8 < length(), from + 8, 0),
             "the words are those of the starts");
         return take(a[0], from, 8, always);
       }},
      {".take_among_64",
       {keys, lanes, types::size, four},
       [](Operands a, Path& path) {
         require_straight(a[2].term(), 67, path);
         return take(a[0], a[2].term(), 64,
                     [&](Term start) { return shared(start, a[3].term(), 4) == 4; });
       }},
      {".outermost", {keys}, outermost_taken},
      {".first", {outermost}, [](Operands a, Path&) { return a[0]["first"]; }},
      {".last", {outermost}, [](Operands a, Path&) { return a[0]["last"]; }},
  };
}

}  // namespace scan
}  // namespace

Library lanes_library() {
  Library part{{}, scan::lanes_types(), {}};
  for (const std::vector<Operation>& group :
       {scan::packed_operations(), scan::vector_operations(), scan::key_operations()})
    part.operations.insert(part.operations.end(), group.begin(), group.end());
  return part;
}

}  // namespace lmsr::verify::code
