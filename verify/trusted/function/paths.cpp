#include "verify/trusted/function/paths.hpp"

#include <algorithm>
#include <utility>

#include "verify/trusted/code/path.hpp"

namespace lmsr::verify::function {
namespace {

using spec::within;

constexpr std::size_t most_segments = 300;

/// What is known of a variable at a loop's head, apart from its terms.
struct Shape {
  enum class Kind : std::uint8_t { number, opaque_letter, text, table };
  Kind kind = Kind::number;
  /// Texts of different types, such as a list and a tuple, do not mix.
  std::string type = {};

  bool operator==(const Shape&) const = default;
};
using Kind = Shape::Kind;
using Shapes = std::map<std::string, Shape>;

struct Held {
  Shape shape;
  /// The number, the letter's value, the text's start or the table's entries.
  Term term;
  Term size = 0;
  /// Where a letter was read, if that was since the last head.
  std::optional<Term> position = std::nullopt;
};

Held number(Term value) { return {{}, value}; }

/// Runs the segments that start at one cut.
class Runner final : public code::Follower {
 public:
  Runner(const Program& program, Order order) : program_(&program), order_(order) {}

  /// Runs one segment, and gives the shapes of the variables at its end.
  Shapes run(Cut from, const Shapes& shapes, Segment& segment) {
    segment_ = &segment;
    segment.from = from;
    variables_.clear();
    for (const auto& [name, shape] : shapes) {
      const Term term =
          shape.kind == Kind::text
              ? variable(name + ".at")
              : variable(name, shape.kind == Kind::table ? Sort::table : Sort::integer);
      variables_.emplace(name, Held{shape, term, variable(name + ".size")});
    }
    if (from == entry_cut)
      variables_.emplace(program_->input, Held{{Kind::text, program_->type}, 0, n_});
    for (std::optional<Cut> next = from + 1; next;) next = step(*next);
    segment.place = place_;
    segment.condition = path_.known();
    Shapes after;
    for (const auto& [name, held] : variables_) {
      after.emplace(name, held.shape);
      segment.update.emplace(held.shape.kind == Kind::text ? name + ".at" : name, held.term);
      if (held.shape.kind == Kind::text || held.shape.kind == Kind::table)
        segment.update.emplace(name + ".size", held.size);
    }
    return after;
  }

  /// Moves on to the next segment from the same cut, if there is one.
  bool advance() { return path_.advance(); }

 private:
  [[nodiscard]] const code::Program& program() const override {
    refuse_here("the library of proved code");
  }
  Term focus(std::string_view /*operation*/) override { refuse_here("the library of proved code"); }
  code::Obligation described() override { return {{"", true, true}, "", 0, {}, {}}; }
  [[noreturn]] void refuse_here(std::string_view what) const override {
    throw Unsupported(std::string(what), place_);
  }

  void require(Formula needed, const std::string& what) {
    path_.require(needed, what);
    for (const code::Obligation& each : std::exchange(obligations_, {}))
      segment_->duties.push_back({{what, each.goal.hypotheses, each.goal.conclusion}, place_});
  }

  bool decide(Formula condition) {
    for (const Formula earlier : segment_->decisions) {
      if (same(earlier, condition) || same(earlier, !condition)) return same(earlier, condition);
    }
    const bool way = path_.decide(condition);
    if (condition->op != Op::number) segment_->decisions.push_back(way ? condition : !condition);
    return way;
  }

  /// Gives the next instruction, or nothing at the segment's end.
  std::optional<Cut> step(Cut at) {
    const auto& [operation, place, a] = program_->code.at(static_cast<std::size_t>(at));
    if (operation != "goto" && operation != "return") place_ = place;
    if (operation == "head") {
      segment_->to = at;
    } else if (operation == "return") {
      const Held result = evaluate(a.at(0));
      segment_->result =
          result.shape.kind == Kind::text ? result.term : of_kind(Kind::number, result).term;
      if (result.shape.kind == Kind::text) segment_->result_size = result.size;
    } else if (operation == "fail") {
      require(false, a.at(0).word);
    } else if (operation == "goto" || operation == "if") {
      const Cut target =
          a.at(operation == "goto" ? 0 : 2 - (decide(condition(a.at(0))) ? 1 : 0)).number.value();
      if (target <= at && program_->code.at(static_cast<std::size_t>(target)).operation != "head")
        refuse_here("a jump backwards");
      return target;
    } else {
      change(operation, a);
      return at + 1;
    }
    return std::nullopt;
  }

  void change(const std::string& operation, const std::vector<Tree>& a) {
    if (operation == "unset") {
      variables_.erase(a.at(0).word);
      return;
    }
    if (operation != "set") {
      const Shape shape = evaluate(a.at(0)).shape;
      if (a.back().number != 0 && (shape.kind == Kind::table || shape.type == "list"))
        refuse_here("a change to a list that may have another name");
    }
    Held value = evaluate(a.at(operation == "store" ? 0 : 1));
    if (operation == "store")
      value.term = store(of_kind(Kind::table, value).term, index(value, a.at(1)), integer(a.at(2)));
    variables_.insert_or_assign(a[0].word, value);
  }

  [[nodiscard]] Held of_kind(Kind kind, const Held& held) const {
    if (held.shape.kind != kind) refuse_here("an operation on a value of this kind");
    return held;
  }
  Term integer(const Tree& e) { return of_kind(Kind::number, evaluate(e)).term; }
  [[nodiscard]] Term size_of(const Held& held) const {
    return held.shape.kind == Kind::table ? held.size : of_kind(Kind::text, held).size;
  }

  Term index(const Held& whole, const Tree& e) {
    const Term i = integer(e);
    require(within(i, 0, size_of(whole)), "the index is in range");
    return i;
  }

  Term letter_at(Term position) {
    const Term read = spec::around(code::input(), position);
    const Term letter = order_ == Order::least ? read : 0 - read;
    if (program_->alphabets.at(0).range)
      path_.assume(least_letter() <= letter && letter <= greatest_letter());
    return letter;
  }

  Formula condition(const Tree& e) {
    const Held a = evaluate(e.operands.at(0));
    if (e.word == "truth") return (a.shape.kind == Kind::number ? a.term : size_of(a)) != 0;
    const Held b = evaluate(e.operands.at(1));
    if (a.shape != b.shape || a.shape.kind == Kind::table)
      refuse_here("a comparison of these values");
    if (a.shape.kind != Kind::text) return e.word == "<" ? a.term < b.term : a.term == b.term;
    require(a.size == n_ && b.size == n_, "strings that are compared are whole rotations");
    const auto less = [&](const Held& x, const Held& y) {
      return spec::less(spec::rotation(code::input(), x.term),
                        spec::rotation(code::input(), y.term));
    };
    if (e.word == "==") return !less(a, b) && !less(b, a);
    return order_ == Order::least ? less(a, b) : less(b, a);
  }

  Held evaluate(const Tree& e) {
    const std::vector<Tree>& a = e.operands;
    if (e.number) return number(*e.number);
    if (e.word.find('#') != std::string::npos) {
      if (!variables_.contains(e.word))
        refuse_here(e.word.substr(0, e.word.find('#')) +
                    ", which may be unset here or of two kinds");
      return variables_.at(e.word);
    }
    if (e.word == "empty") return {{Kind::text, a.at(0).word}, 0, 0};
    if (e.word == "as") {
      const Held text = of_kind(Kind::text, evaluate(a.at(1)));
      if (a[0].word == "str" && !program_->has_opaque_letters) refuse_here("joining numbers");
      return {{Kind::text, a[0].word}, text.term, text.size};
    }
    const Held x = evaluate(a.at(0));
    if (e.word == "len") return number(size_of(x));
    if (e.word == "ord") return number(of_kind(Kind::opaque_letter, x).term);
    if (e.word == "fits") {
      for (const std::size_t side : {1U, 2U}) {
        if (const auto bound = a.at(side).number)
          require(side == 1 ? *bound <= of_kind(Kind::number, x).term
                            : of_kind(Kind::number, x).term <= *bound,
                  "the number is in range, and fits its type");
      }
      return of_kind(Kind::number, x);
    }
    if (e.word == "table") {
      require(0 <= of_kind(Kind::number, x).term, "the size is not negative");
      return {{Kind::table}, filled(integer(a.at(1))), x.term};
    }
    if (e.word == "at") return element(x, index(x, a.at(1)));
    if (e.word != "slice") return combined(e.word, x, evaluate(a.at(1)));
    const Term from = integer(a.at(1));
    const Term to = integer(a.at(2));
    require(0 <= from && from <= to && to <= of_kind(Kind::text, x).size, "the slice is in range");
    return {x.shape, x.term + from, to - from};
  }

  Held element(const Held& whole, Term i) {
    if (whole.shape.kind == Kind::table) return number(select(whole.term, i));
    // The input repeats after n letters, so a remainder modulo n can be left out of a position.
    const Term position =
        whole.term + (i->op == Op::mod && same(i->arguments[1], n_) ? Term(i->arguments[0]) : i);
    return {{program_->has_opaque_letters ? Kind::opaque_letter : Kind::number},
            letter_at(position),
            0,
            position};
  }

  Held combined(const std::string& operation, const Held& a, const Held& b) {
    if (operation == "append") return appended(of_kind(Kind::text, a), of_kind(Kind::number, b));
    if (a.shape.kind == Kind::number && b.shape.kind == Kind::number)
      return number(arithmetic(operation, a.term, b.term));
    if (operation == "*" && a.shape.kind == Kind::text &&
        same(of_kind(Kind::number, b).term, Term(2)))
      return joined(a, a);
    if (operation != "+") refuse_here("an operation on values of these kinds");
    if (a.shape.type == "str" && b.shape.kind == Kind::opaque_letter) return appended(a, b);
    if (a.shape.kind == Kind::opaque_letter && a.position && b.shape.type == "str")
      return joined({b.shape, *a.position, 1}, b);
    return joined(of_kind(Kind::text, a), b);
  }

  /// A division rounds down in Python and towards 0 in C, so the dividend must not be negative.
  Term arithmetic(const std::string& operation, Term a, Term b) {
    const bool is_by_a_count = b->op == Op::number && b->value > 0;
    if (operation == "+" || operation == "-") return operation == "+" ? a + b : a - b;
    if (operation == "*" && (a->op == Op::number || b->op == Op::number)) return a * b;
    if (operation == "%") {
      if (!is_by_a_count) require(b == n_, "the modulus is the input's length");
      return mod(a, is_by_a_count ? b : n_);
    }
    if (operation != "/" || !is_by_a_count) refuse_here("a product or a quotient of two variables");
    require(0 <= a, "the dividend is not negative");
    return a / b;
  }

  Held joined(const Held& a, const Held& b) {
    if (a.shape != b.shape) refuse_here("joining values of these kinds");
    if (same(a.size, Term(0))) return b;
    Formula is_adjacent = b.size == 0;
    for (const std::int64_t turns : {-1, 0, 1, 2})
      is_adjacent = is_adjacent || a.term + a.size == b.term + turns * n_;
    require(is_adjacent, "strings that are joined follow each other in the input");
    return {a.shape, a.term, a.size + b.size};
  }

  Held appended(const Held& text, const Held& letter) {
    if (letter.position && decide(text.size == 0)) return {text.shape, *letter.position, 1};
    require(letter.term == letter_at(text.term + text.size),
            "the letter that is added comes next in the input");
    return {text.shape, text.term, text.size + 1};
  }

  const Program* program_;
  Order order_;
  Term n_ = code::input().size();
  std::vector<code::Obligation> obligations_;
  code::Path path_{obligations_, *this};
  std::map<std::string, Held> variables_;
  Segment* segment_ = nullptr;
  Place place_;
};

/// A loop reaches from its head to the last jump back to that.
std::map<Cut, Loop> loops_of(const Program& program) {
  std::map<Cut, Loop> loops;
  for (Cut at = 0; at < std::ssize(program.code); ++at) {
    const auto& [operation, place, operands] = program.code[static_cast<std::size_t>(at)];
    if (operation == "head") loops[at].place = place;
    for (const Tree& target :
         operation == "goto" || operation == "if" ? operands : std::vector<Tree>()) {
      for (auto inner = loops.upper_bound(target.number.value_or(at)); inner != loops.end();
           ++inner)
        inner->second.around.insert(*target.number);
    }
  }
  return loops;
}

}  // namespace

// A head knows only the variables that have one shape on every arrival. That is learnt by running,
// and the last run learns nothing, so its segments stand.
Paths paths_of(const Program& program, Order order) {
  Paths paths{{}, loops_of(program)};
  std::map<Cut, Shapes> known{{entry_cut, {}}};
  for (std::map<Cut, Shapes> before; known != before;) {
    before = known;
    paths.segments.clear();
    for (const auto& [from, shapes] : before) {
      Runner runner(program, order);
      do {
        Segment& segment = paths.segments.emplace_back();
        const Shapes after = runner.run(from, shapes, segment);
        if (paths.segments.size() > most_segments)
          throw Unsupported("a function with so many ways between its loops", segment.place);
        if (segment.to == exit_cut) continue;
        std::erase_if(known.try_emplace(segment.to, after).first->second, [&](const auto& each) {
          return !after.contains(each.first) || after.at(each.first) != each.second;
        });
      } while (runner.advance());
    }
  }
  std::erase_if(paths.loops, [&](const auto& each) { return !known.contains(each.first); });
  return paths;
}

}  // namespace lmsr::verify::function
