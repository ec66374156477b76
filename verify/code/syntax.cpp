// A recursive-descent parser. Whatever no rule here takes is refused.
#include "verify/code/syntax.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "verify/code/library.hpp"
#include "verify/code/tokens.hpp"
#include "verify/logic/session.hpp"

namespace lmsr::verify::code {
namespace {

using Kind = Syntax::Kind;

class Parser {
 public:
  Parser(std::vector<Token> tokens, Program& program)
      : tokens_(std::move(tokens)), program_(&program) {}

  void file() {
    expect("namespace lmsr::detail {");
    while (!take("}")) {
      take_any({"template <class Ring>", "template <class Iterator, class Less>"});
      take("struct") ? structure() : function("");
    }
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

  // Declarations.

  [[nodiscard]] bool is_type(const Token& token) const {
    return is_library_type(token.text) || program_->structs.contains(token.text);
  }
  std::string word() {
    if (peek().kind != Token::Kind::word || is_type(peek())) refuse_next();
    ++next_;
    return taken();
  }
  std::string type() {
    if (!is_type(peek())) refuse_next();
    ++next_;
    return taken();
  }
  Syntax typed_name(bool may_refer) {
    take("const");
    std::string declared = type();
    if (may_refer) take("&");
    Syntax declaration = node(Kind::declaration, word());
    declaration.type = std::move(declared);
    return declaration;
  }
  Syntax declaration() {
    Syntax variable = typed_name(/*may_refer=*/false);
    if (take("=")) {
      variable.parts.push_back(initializer());
    } else if (take("(")) {
      variable.parts.push_back(node(Kind::operation, variable.type, arguments()));
    }
    return variable;
  }

  void structure() {
    const std::string name = word();
    std::vector<Syntax> fields;
    expect("{");
    while (!take("}")) {
      if (peek().text == "[[nodiscard]]" || peek(2).text == "(") {
        function(name);
      } else {
        fields.push_back(declaration());
        expect(";");
      }
    }
    expect(";");
    program_->structs.emplace(name, std::move(fields));
  }

  void function(const std::string& owner) {
    take_any({"[[nodiscard]]", "inline"});
    Function made{owner, type(), {}, {}};
    const std::string name = (owner.empty() ? "" : owner + "::") + word();
    expect("(");
    // A parameter is never written to, and only a member writes outside its own variables. So
    // elsewhere a reference is as good as a copy.
    made.parameters = list(")", [&] { return typed_name(/*may_refer=*/owner.empty()); });
    take("const");
    loops_ = 0;
    made.body = block();
    const std::string place = made.body.place;
    if (!program_->functions.emplace(name, std::move(made)).second)
      refuse(place, "a second " + name);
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
      made.parts = {parenthesized(), statement(), Syntax()};
      return made;
    }
    expect("(");
    Syntax start = simple(";");
    expect(";");
    Syntax condition = expression();
    expect(";");
    Syntax step = simple(")");
    expect(")");
    made.parts = {std::move(condition), statement(), std::move(step)};
    return node(Kind::block, "", {std::move(start), std::move(made)});
  }

  /// A declaration, an assignment, a call, or nothing if the closing sign comes next.
  Syntax simple(std::string_view closing) {
    if (peek().text == closing) return {};
    if (peek().text == "const" || is_type(peek())) return declaration();
    const auto increased = [&](const Syntax& place, Syntax by) {
      return node(Kind::assignment, "",
                  {place, node(Kind::operation, "+", {place, std::move(by)})});
    };
    if (take("++")) return increased(postfix(), node(Kind::number, "1"));
    Syntax left = postfix();
    if (take("=")) return node(Kind::assignment, "", {std::move(left), expression()});
    if (take("+=")) return increased(left, expression());
    if (left.kind != Kind::operation && left.kind != Kind::method) refuse_next();
    return left;
  }

  // Expressions, from the loosest binding to the tightest.

  Syntax initializer() {
    if (!take("{")) return expression();
    return node(Kind::braces, "", list("}", [&] {
                  expect(".");
                  Syntax field = node(Kind::member, word());
                  expect("=");
                  field.parts.push_back(expression());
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
    Syntax left = sum();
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

  Syntax unary() { return take("!") ? node(Kind::operation, "!", {unary()}) : postfix(); }

  Syntax postfix() {
    Syntax left = primary();
    while (take_any({"[", "."})) {
      if (taken() == "[") {
        left = node(Kind::operation, "[]", {left, expression()});
        expect("]");
        continue;
      }
      const std::string name = word();
      left = take("(") ? node(Kind::method, name, arguments({left}))
                       : node(Kind::member, name, {left});
    }
    return left;
  }

  Syntax primary() {
    if (peek().text == "(") return parenthesized();
    if (peek().kind == Token::Kind::number) {
      ++next_;
      return node(Kind::number, taken());
    }
    const std::string name = word();
    return take("(") ? node(Kind::operation, name, arguments()) : node(Kind::name, name);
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

  std::vector<Token> tokens_;
  std::size_t next_ = 0;
  Program* program_;
  int loops_ = 0;
};

}  // namespace

void refuse(std::string_view place, std::string_view what) {
  throw Undecided(
      fmt::format("{}: {} is outside the subset of C++ that can be proved", place, what));
}

Program parse(std::span<const Source> sources) {
  Program program;
  for (std::size_t i = 0; i < sources.size(); ++i)
    Parser(tokens_of(sources[i], sources.first(i)), program).file();
  return program;
}

}  // namespace lmsr::verify::code
