// A recursive-descent parser. Whatever no rule here takes is refused.
#include "verify/trusted/code/syntax.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "verify/trusted/code/library.hpp"
#include "verify/trusted/code/linkage.hpp"
#include "verify/trusted/code/tokens.hpp"
#include "verify/trusted/logic/session.hpp"

namespace lmsr::verify::code {
namespace {

using Kind = Syntax::Kind;

/// The tokens with a space after each, so that texts are equal if their tokens are.
std::string text_of(std::span<const Token> tokens) {
  std::string text;
  for (const Token& each : tokens) {
    if (each.kind != Token::Kind::end) text.append(each.text) += ' ';
  }
  return text;
}

/// Macros and the compiler's own words are written in other ways.
bool is_ordinary(std::string_view name) {
  const auto is_small = [](char c) { return 'a' <= c && c <= 'z'; };
  return !name.starts_with('_') && name.find("__") == std::string_view::npos &&
         std::ranges::any_of(name, is_small);
}

class Parser {
 public:
  Parser(const Unit& unit, const Source& file, Program& program, Linkage& linkage)
      : unit_(&unit),
        tokens_(tokens_of(file)),
        is_fragment_(file.path.ends_with("-inl.hpp")),
        program_(&program),
        linkage_(&linkage) {
    linkage.begin_file(file.path, is_fragment_);
  }

  void file() {
    if (!is_fragment_) {
      while (peek().kind == Token::Kind::directive) directive();
      const std::string opening = fmt::format("namespace {} {{", unit_->space);
      for (const Token& each : tokens_of({"", opening})) {
        if (each.kind != Token::Kind::end) expect(each.text);
      }
    }
    definitions("");
    if (!is_fragment_) expect("}");
    if (peek().kind != Token::Kind::end) refuse_next();
  }

 private:
  [[nodiscard]] const Token& peek(std::size_t ahead = 0) const {
    return tokens_[std::min(next_ + ahead, tokens_.size() - 1)];
  }
  [[noreturn]] void refuse_next() const {
    refuse(peek().place, fmt::format("'{}', where it stands,", peek().text));
  }
  bool take(std::string_view text) {
    const bool is_next = peek().text == text;
    if (is_next) ++next_;
    return is_next;
  }
  bool take_any(std::initializer_list<std::string_view> texts) {
    return std::ranges::any_of(texts, [&](std::string_view text) { return take(text); });
  }
  void expect(std::string_view text) {
    if (!take(text)) refuse_next();
  }
  /// The token that was taken last.
  [[nodiscard]] std::string taken() const { return std::string(tokens_[next_ - 1].text); }
  [[nodiscard]] Syntax node(Kind kind, std::string text, std::vector<Syntax> parts = {}) const {
    return {kind, std::move(text), std::move(parts), tokens_[next_ - 1].place, ""};
  }
  /// Items with commas between them, up to and with the closing sign.
  std::vector<Syntax> list(std::string_view closing, const auto& item,
                           std::vector<Syntax> items = {}) {
    if (take(closing)) return items;
    do items.push_back(item());
    while (take(","));
    expect(closing);
    return items;
  }

  /// The tokens from this one on that have been taken.
  [[nodiscard]] std::string taken_since(std::size_t first) const {
    return text_of(std::span(tokens_).subspan(first, next_ - first));
  }

  // Declarations.

  void directive() {
    const std::string_view line = peek().text;
    const std::string_view header = line.starts_with("#include ") ? line.substr(9) : "";
    const bool is_quoted = header.size() > 2 && header.starts_with('"') && header.ends_with('"');
    if (line != "#pragma once" && std::ranges::count(library().headers, header) == 0 &&
        !(is_quoted && linkage_->include(header.substr(1, header.size() - 2))))
      refuse_next();
    ++next_;
  }

  /// The last part of the unit's namespace, by which a call is qualified.
  [[nodiscard]] std::string_view qualifier() const {
    return unit_->space.substr(unit_->space.rfind(':') + 1);
  }
  [[nodiscard]] bool is_type(const Token& token) const {
    return token.text == "auto" || library().type_named(token.text) != nullptr ||
           program_->structs.contains(token.text);
  }
  std::string word() {
    if (peek().kind != Token::Kind::word || is_type(peek()) || !is_ordinary(peek().text) ||
        peek().text == qualifier())
      refuse_next();
    ++next_;
    return taken();
  }
  std::string type() {
    if (!is_type(peek())) refuse_next();
    ++next_;
    std::string name = taken();
    // A template's parameter Ring stands for the struct Ring, which need not be in sight.
    name == "Ring" && head_ == "template <class Ring>" ? linkage_->reach(name)
                                                       : linkage_->use(name, peek().place);
    take("<Lanes>");
    return name;
  }
  Syntax typed_name() {
    const bool is_constant = take("const");
    std::string declared = type();
    return {Kind::declaration, word(), {}, peek().place, std::move(declared), is_constant};
  }
  /// A parameter is never written to, and only a member writes outside its own variables. So
  /// elsewhere a reference is as good as a copy. Only a double, which holds no term, needs no name.
  std::vector<Syntax> parameters() {
    expect("(");
    return list(")", [&] {
      take("const");
      Syntax each{Kind::declaration, "", {}, peek().place, type()};
      if (owner_.empty()) take("&");
      if (each.type != "double" || peek().kind == Token::Kind::word) each.text = word();
      return each;
    });
  }
  Syntax declaration() {
    Syntax variable = typed_name();
    if (take("=")) {
      variable.parts.push_back(initializer());
    } else if (take("(")) {
      variable.parts.push_back(node(Kind::operation, variable.type, arguments()));
    }
    return variable;
  }

  /// `scope` is the file, within its unnamed namespace, and otherwise nothing.
  void definitions(const std::string& scope) {
    while (peek().text != "}" && peek().kind != Token::Kind::end) {
      if (scope.empty() && !is_fragment_ && take("namespace")) {
        expect("{");
        definitions(peek().place.substr(0, peek().place.rfind(':')));
        expect("}");
        continue;
      }
      head_ = take_any({"template <class Ring>", "template <class Lanes>",
                        "template <class Iterator, class Less>"})
                  ? taken()
                  : "";
      if (take("constexpr")) {
        constant();
      } else {
        take("struct") ? structure() : function(scope);
      }
    }
  }

  /// A declaration whose value, if it has one, depends on nothing else.
  Syntax with_a_literal() {
    Syntax made = typed_name();
    if (take("=")) {
      if (peek().kind != Token::Kind::literal && peek().text != "false" && peek().text != "true")
        refuse(peek().place, fmt::format("a value for {} that is no literal", made.text));
      made.parts.push_back(primary());
    }
    if (peek().text != ";")
      refuse(peek().place, fmt::format("a value for {} that is no literal", made.text));
    expect(";");
    return made;
  }

  void constant() {
    const Syntax made = with_a_literal();
    if (made.parts.empty()) refuse(made.place, "a constant without a value");
    linkage_->declare(made.text, "constexpr", made.place);
    linkage_->define(made.text, made.place);
    program_->constants.emplace(made.text, made);
  }

  void structure() {
    owner_ = word();
    const std::string place = peek().place;
    const auto starts_a_function = [&] {
      return peek().text == "[[nodiscard]]" || peek().text == "HWY_INLINE" || peek(2).text == "(";
    };
    std::vector<Syntax> fields;
    expect("{");
    while (peek().text != "}" && !starts_a_function()) fields.push_back(with_a_literal());
    linkage_->declare(owner_, "struct", place);
    linkage_->define(owner_, place);
    while (!take("}")) function("");
    expect(";");
    program_->structs.emplace(std::exchange(owner_, ""), std::move(fields));
  }

  void function(const std::string& scope) {
    take("[[nodiscard]]");
    take_any({"inline", "HWY_INLINE", "HWY_NOINLINE"});
    const std::size_t first = next_;
    Function made{owner_, type(), {}, {}};
    const std::string name = (owner_.empty() ? "" : owner_ + "::") + word();
    const std::string place = peek().place;
    made.parameters = parameters();
    take("const");
    const std::string text = taken_since(first);
    linkage_->declare(name, scope + head_ + text, place);
    if (take(";")) return;
    const auto is_its_text = [&](std::string_view pinned) {
      return text_of(tokens_of({"", pinned})) == text;
    };
    made.is_pinned =
        owner_.empty() && scope.empty() && std::ranges::any_of(unit_->pinned, is_its_text);
    loops_ = 0;
    made.body = block();
    linkage_->define(name, place);
    program_->functions.emplace(name, std::move(made));
  }

  // Statements.

  Syntax block() {
    expect("{");
    Syntax all = node(Kind::block, "");
    while (!take("}")) all.parts.push_back(statement());
    return all;
  }

  Syntax statement() {
    if (peek().text == "{") return block();
    if (take("if")) {
      Syntax branch = node(Kind::branch, "", {parenthesized()});
      branch.parts.push_back(statement());
      branch.parts.push_back(take("else") ? statement() : Syntax());
      return branch;
    }
    if (take_any({"for", "while"})) return loop();
    Syntax whole =
        take_any({"break", "continue", "return"}) ? node(Kind::jump, taken()) : simple(";");
    if (whole.kind == Kind::jump && peek().text != ";") whole.parts.push_back(initializer());
    expect(";");
    return whole;
  }

  Syntax loop() {
    Syntax made = node(Kind::loop, std::to_string(++loops_));
    if (taken() == "while") {
      require_free_loops(made);
      made.parts = {parenthesized(), statement(), Syntax()};
      return made;
    }
    expect("(");
    take("[[maybe_unused]]");
    Syntax start = simple(";");
    if (take(":")) return over_rounds(std::move(made), std::move(start));
    require_free_loops(made);
    expect(";");
    Syntax condition = expression();
    expect(";");
    Syntax step = simple(")");
    expect(")");
    made.parts = {std::move(condition), statement(), std::move(step)};
    return node(Kind::block, "", {std::move(start), std::move(made)});
  }

  /// A quantum algorithm also runs without its input, to be costed. No proof follows that run, but
  /// a range ends in it too.
  void require_free_loops(const Syntax& loop) const {
    if (!unit_->has_free_loops) refuse(loop.place, "a loop that is not range-based");
  }

  /// A range-based loop, as one that counts from 0.
  Syntax over_rounds(Syntax made, Syntax counter) {
    if (counter.kind != Kind::declaration || !counter.is_constant || !counter.parts.empty())
      refuse_next();
    Syntax range = node(Kind::declaration, "rounds of loop " + made.text, {expression()});
    range.type = "auto";
    expect(")");
    counter.parts.push_back(node(Kind::literal, "0"));
    const Syntax round = node(Kind::name, counter.text);
    Syntax condition = node(Kind::operation, ":", {round, node(Kind::name, range.text)});
    Syntax step = increased(round, node(Kind::literal, "1"));
    made.parts = {std::move(condition), statement(), std::move(step)};
    return node(Kind::block, "", {std::move(range), std::move(counter), std::move(made)});
  }

  [[nodiscard]] Syntax increased(const Syntax& place, Syntax by) const {
    return node(Kind::assignment, "", {place, node(Kind::operation, "+", {place, std::move(by)})});
  }

  /// A declaration, an assignment, a call, or nothing if the closing sign comes next.
  Syntax simple(std::string_view closing) {
    if (peek().text == closing) return {};
    if (peek().text == "const" || is_type(peek())) return declaration();
    if (take("++")) return increased(postfix(), node(Kind::literal, "1"));
    Syntax left = postfix();
    if (take("=")) return node(Kind::assignment, "", {std::move(left), expression()});
    if (take("+=")) return increased(left, expression());
    if (left.kind != Kind::operation && left.kind != Kind::method) refuse_next();
    return left;
  }

  // Expressions, from the loosest binding to the tightest.

  Syntax initializer() { return peek().text == "{" ? braces() : expression(); }

  Syntax braces() {
    expect("{");
    return node(Kind::braces, "", list("}", [&] {
                  expect(".");
                  Syntax field = node(Kind::member, word());
                  expect("=");
                  field.parts.push_back(initializer());
                  return field;
                }));
  }

  Syntax expression() {
    Syntax condition = disjunction();
    if (!take("?")) return condition;
    Syntax then = expression();
    expect(":");
    return node(Kind::choice, "?", {std::move(condition), std::move(then), expression()});
  }

  Syntax disjunction() {
    Syntax left = conjunction();
    while (take("||"))
      left = node(Kind::choice, "||", {left, node(Kind::name, "true"), conjunction()});
    return left;
  }

  Syntax conjunction() {
    Syntax left = comparison();
    while (take("&&"))
      left = node(Kind::choice, "&&", {left, comparison(), node(Kind::name, "false")});
    return left;
  }

  Syntax comparison() {
    const Syntax left = sum();
    return take_any({"<", "<=", ">", ">=", "==", "!="}) ? binary(left, &Parser::sum) : left;
  }

  Syntax sum() {
    Syntax left = product();
    while (take_any({"+", "-"})) left = binary(left, &Parser::product);
    return left;
  }

  Syntax product() {
    Syntax left = unary();
    while (take_any({"*", "/", "%"})) left = binary(left, &Parser::unary);
    return left;
  }

  Syntax binary(const Syntax& left, Syntax (Parser::*right)()) {
    Syntax made = node(Kind::operation, taken(), {left});
    made.parts.push_back((this->*right)());
    return made;
  }

  Syntax unary() {
    if (!take_any({"!", "*", "-"})) return postfix();
    Syntax made = node(Kind::operation, taken());
    made.parts.push_back(unary());
    return made;
  }

  Syntax postfix() {
    Syntax left = primary();
    while (take_any({"[", "."})) {
      if (taken() == "[") {
        left = node(Kind::operation, "[]", {left, expression()});
        expect("]");
        continue;
      }
      const std::string name = word();
      if (peek().text == "(") linkage_->reach(name);
      left = take("(") ? node(Kind::method, name, arguments({left}))
                       : node(Kind::member, name, {left});
    }
    return left;
  }

  Syntax primary() {
    if (peek().text == "(") return parenthesized();
    if (peek().kind == Token::Kind::literal) {
      ++next_;
      return node(Kind::literal, taken());
    }
    if (owner_.empty() && take("[")) return lambda();
    if (is_type(peek()) && peek(1).text == "{") {
      std::string made = type();
      Syntax object = braces();
      object.type = std::move(made);
      return object;
    }
    const bool is_qualified = !is_fragment_ && take(qualifier());
    if (is_qualified) expect("::");
    const std::string name = is_type(peek()) && peek(1).text == "(" ? type() : word();
    linkage_->use(name, peek().place);
    if (!is_qualified && peek().text != "(") return node(Kind::name, name);
    expect("(");
    Syntax call = node(Kind::operation, name, arguments());
    call.is_qualified = is_qualified;
    return call;
  }

  Syntax lambda() {
    Syntax made = node(Kind::lambda, "", {Syntax(), Syntax()});
    made.parts[0].parts = list("]", [&] {
      Syntax capture{Kind::capture, "", {}, peek().place, take("&") ? "&" : ""};
      if (peek().text != "]") capture.text = word();
      return capture;
    });
    if (peek().text == "(") made.parts[1].parts = parameters();
    made.parts.push_back(block());
    return made;
  }

  Syntax parenthesized() {
    expect("(");
    Syntax inner = expression();
    expect(")");
    return inner;
  }

  std::vector<Syntax> arguments(std::vector<Syntax> first = {}) {
    return list(")", [&] { return expression(); }, std::move(first));
  }

  const Unit* unit_;
  std::vector<Token> tokens_;
  std::size_t next_ = 0;
  bool is_fragment_;
  Program* program_;
  Linkage* linkage_;
  /// The template line of the definition that is being read, or nothing.
  std::string head_;
  /// The struct that is being read, or nothing.
  std::string owner_;
  int loops_ = 0;
};

}  // namespace

void refuse(std::string_view place, std::string_view what) {
  throw Undecided(
      fmt::format("{}: {} is outside the subset of C++ that can be proved", place, what));
}

Program parse(const Unit& unit) {
  Program program;
  Linkage linkage(unit);
  for (const Source& file : unit.files) Parser(unit, file, program, linkage).file();
  for (const std::string_view pinned : unit.pinned) {
    const std::vector<Token> tokens = tokens_of({"", pinned});
    const auto function = program.functions.find(tokens.at(1).text);
    if (function == program.functions.end() || !function->second.is_pinned)
      throw Undecided(fmt::format("there is no function {}, which a claim is about", pinned));
  }
  linkage.finish(program);
  return program;
}

}  // namespace lmsr::verify::code
