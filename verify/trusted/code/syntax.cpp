// A recursive-descent parser. Whatever no rule here takes is refused.
#include "verify/trusted/code/syntax.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "verify/trusted/code/library.hpp"
#include "verify/trusted/code/tokens.hpp"
#include "verify/trusted/logic/session.hpp"

namespace lmsr::verify::code {
namespace {

using Kind = Syntax::Kind;

/// How each function was first declared. Its other declarations must agree, or C++ would see two.
using Signatures = std::map<std::string, std::string, std::less<>>;

class Parser {
 public:
  Parser(std::vector<Token> tokens, Program& program, Signatures& signatures)
      : tokens_(std::move(tokens)), program_(&program), signatures_(&signatures) {}

  void file() {
    definitions("");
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
    return token.text == "auto" || library().type_named(token.text) != nullptr ||
           program_->structs.contains(token.text);
  }
  std::string word() {
    if (peek().kind != Token::Kind::word || is_type(peek())) refuse_next();
    ++next_;
    return taken();
  }
  std::string type() {
    if (!is_type(peek())) refuse_next();
    ++next_;
    std::string name = taken();
    take("<Lanes>");
    return name;
  }
  Syntax typed_name() {
    const bool is_constant = take("const");
    std::string declared = type();
    return {Kind::declaration, word(), {}, peek().place, std::move(declared), is_constant};
  }
  /// A parameter is never written to, and only a member writes outside its own variables. So
  /// elsewhere a reference is as good as a copy.
  std::vector<Syntax> parameters(std::string& signature) {
    expect("(");
    return list(")", [&] {
      if (take("const")) signature += " const";
      Syntax each{Kind::declaration, "", {}, peek().place, type()};
      signature += ' ' + each.type + (owner_.empty() && take("&") ? "&" : "");
      if (peek().kind == Token::Kind::word) each.text = word();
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

  void definitions(const std::string& space) {
    while (peek().text != "}" && peek().kind != Token::Kind::end) {
      if (take_any(
              {"namespace lmsr::detail {", "namespace lmsr::detail::quantum {", "namespace {"})) {
        // Each file has its own unnamed namespace.
        definitions(space + taken() + (taken() == "namespace {" ? peek().place : ""));
        expect("}");
        continue;
      }
      take_any({"template <class Ring>", "template <class Lanes>",
                "template <class Iterator, class Less>"});
      if (take("constexpr")) {
        constant();
      } else {
        take("struct") ? structure() : function(space);
      }
    }
  }

  void constant() {
    const Syntax made = declaration();
    if (made.parts.empty() || made.parts[0].kind != Kind::literal ||
        !program_->constants.emplace(made.text, made).second)
      refuse(made.place, "this constant");
    expect(";");
  }

  void structure() {
    owner_ = word();
    std::vector<Syntax> fields;
    expect("{");
    while (!take("}")) {
      if (peek().text == "[[nodiscard]]" || peek().text == "HWY_INLINE" || peek(2).text == "(") {
        function("");
      } else {
        fields.push_back(declaration());
        expect(";");
      }
    }
    expect(";");
    if (!program_->structs.emplace(owner_, std::move(fields)).second)
      refuse(peek().place, "a second " + owner_);
    owner_.clear();
  }

  void function(std::string signature) {
    take("[[nodiscard]]");
    take_any({"inline", "HWY_INLINE", "HWY_NOINLINE"});
    Function made{owner_, type(), {}, {}};
    const std::string name = (owner_.empty() ? "" : owner_ + "::") + word();
    const std::string place = peek().place;
    made.parameters = parameters(signature);
    take("const");
    if (signatures_->try_emplace(name, signature).first->second != signature ||
        program_->functions.contains(name) || std::ranges::count(library().names, name) > 0)
      refuse(place, "a second " + name);
    if (take(";")) return;
    loops_ = 0;
    made.body = block();
    if (signature.find("namespace {") != std::string::npos)
      made.only_in = place.substr(0, place.rfind(':') + 1);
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
      made.parts = {parenthesized(), statement(), Syntax()};
      return made;
    }
    expect("(");
    take("[[maybe_unused]]");
    Syntax start = simple(";");
    if (take(":")) return over_rounds(std::move(made), std::move(start));
    expect(";");
    Syntax condition = expression();
    expect(";");
    Syntax step = simple(")");
    expect(")");
    made.parts = {std::move(condition), statement(), std::move(step)};
    return node(Kind::block, "", {std::move(start), std::move(made)});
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
    const std::string name = is_type(peek()) && peek(1).text == "(" ? type() : word();
    return take("(") ? node(Kind::operation, name, arguments()) : node(Kind::name, name);
  }

  Syntax lambda() {
    Syntax made = node(Kind::lambda, "", {Syntax(), Syntax()});
    made.parts[0].parts = list("]", [&] {
      Syntax capture{Kind::capture, "", {}, peek().place, take("&") ? "&" : ""};
      if (peek().text != "]") capture.text = word();
      return capture;
    });
    std::string signature;
    if (peek().text == "(") made.parts[1].parts = parameters(signature);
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

  std::vector<Token> tokens_;
  std::size_t next_ = 0;
  Program* program_;
  Signatures* signatures_;
  /// The struct that is being read, or nothing.
  std::string owner_;
  int loops_ = 0;
};

}  // namespace

void refuse(std::string_view place, std::string_view what) {
  throw Undecided(
      fmt::format("{}: {} is outside the subset of C++ that can be proved", place, what));
}

Program parse(std::span<const Source> sources) {
  Program program;
  Signatures signatures;
  for (std::size_t i = 0; i < sources.size(); ++i)
    Parser(tokens_of(sources[i], sources.first(i)), program, signatures).file();
  return program;
}

}  // namespace lmsr::verify::code
