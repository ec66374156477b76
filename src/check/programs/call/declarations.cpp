#include "check/programs/call/declarations.hpp"

#include <algorithm>
#include <cctype>
#include <optional>
#include <span>

namespace lmsr::detail::call {
namespace {

using Span = std::span<const std::string_view>;

bool is_in_word(char c) {
  const auto byte = static_cast<unsigned char>(c);
  return std::isalnum(byte) != 0 || c == '_' || c == '$' || byte >= 0x80;
}

/// The length of the text up to and with the first `end` that no backslash precedes.
std::size_t length_up_to(std::string_view text, char end) {
  std::size_t i = 1;
  while (i < text.size() && text[i] != end) i += text[i] == '\\' ? 2U : 1U;
  return std::min(i + 1, text.size());
}

/// The length of the comment, literal or white space that starts the text, or 0 if a token does.
std::size_t length_of_filler(std::string_view text) {
  if (text.starts_with("\xEF\xBB\xBF")) return 3;
  if (text.starts_with("/*")) return std::min(text.find("*/", 2), text.size() - 2) + 2;
  if (text.starts_with("//") ||
      (text.starts_with('#') && !text.starts_with("#[") && !text.starts_with("#!")))
    return length_up_to(text, '\n');
  if (text.starts_with("R\"(")) return std::min(text.find(")\""), text.size() - 2) + 2;
  if (text.starts_with('`')) return std::min(text.find('`', 1), text.size() - 1) + 1;
  if (text.starts_with('"')) return length_up_to(text, '"');
  // A quote may also start a lifetime, or separate digits.
  if (text.starts_with("'\\") || (text.starts_with('\'') && text.substr(1).find('\'') == 1))
    return length_up_to(text, '\'');
  return std::isspace(static_cast<unsigned char>(text.front())) != 0 ? 1 : 0;
}

/// The place of the bracket that closes the one at `open`, or else the last.
std::size_t closing(Span tokens, std::size_t open, std::string_view close) {
  std::size_t i = open;
  for (int depth = 1; depth > 0 && i + 1 < tokens.size();) {
    ++i;
    depth += (tokens[i] == tokens[open] ? 1 : 0) - (tokens[i] == close ? 1 : 0);
  }
  return i;
}

std::vector<Tokens> split_at_commas(Span tokens) {
  std::vector<Tokens> parts(tokens.empty() ? 0 : 1);
  int depth = 0;
  for (const std::string_view token : tokens) {
    depth += (has({"(", "<", "["}, token) ? 1 : 0) - (has({")", ">", "]"}, token) ? 1 : 0);
    if (token == "," && depth == 0) {
      parts.emplace_back();
    } else {
      parts.back().push_back(token);
    }
  }
  std::erase_if(parts, [](const Tokens& part) { return part.empty() || part == Tokens{"void"}; });
  return parts;
}

/// The tokens before a brace, without attributes and the parameters of templates.
Tokens plain(Span head) {
  Tokens kept;
  for (std::size_t i = 0; i < head.size(); ++i) {
    const auto is_next = [&](std::string_view token) {
      return i + 1 < head.size() && head[i + 1] == token;
    };
    const bool is_annotation = i > 0 && head[i - 1] == "@";
    if (is_next("<") && (has({"template", "impl"}, head[i]) || (i > 0 && head[i - 1] == "fn"))) {
      kept.push_back(head[i]);
      i = closing(head, i + 1, ">");
    } else if (is_next("(") &&
               (is_annotation || has({"pub", "__attribute__", "decltype", "requires"}, head[i]))) {
      i = closing(head, i + 1, ")");
    } else if (is_next("[") && i > 0 && head[i - 1] == "func") {
      kept.push_back(head[i]);
      i = closing(head, i + 1, "]");
    } else if (is_next("[") && has({"#", "!", "["}, head[i])) {
      i = closing(head, i + 1, "]");
    } else {
      kept.push_back(head[i]);
    }
  }
  return kept;
}

std::optional<Scope> scope_in(const Tokens& head) {
  const auto record = std::ranges::find(head, "record");
  if (head.end() - record > 2 && is_identifier(record[1]) && has({"(", "<"}, record[2]))
    return Scope{record[1], true};
  if (has(head, "(") || has(head, "=")) return std::nullopt;
  for (auto each = head.begin(); each != head.end(); ++each) {
    const bool is_type = has({"class", "struct", "impl", "interface", "enum"}, *each);
    if (is_type || has({"namespace", "mod", "extern"}, *each))
      return Scope{each + 1 == head.end() ? "" : each[1], is_type};
  }
  return std::nullopt;
}

std::optional<Declaration> function_in(Tokens head, std::vector<Scope> scopes) {
  // A method of Go has its receiver before its name.
  if (head.size() > 1 && head[0] == "func" && head[1] == "(") {
    const std::size_t close = closing(head, 1, ")");
    scopes.push_back({head[close - 1], true});
    head.erase(head.begin() + 1, head.begin() + static_cast<std::ptrdiff_t>(close) + 1);
  }
  const auto open = static_cast<std::size_t>(std::ranges::find(head, "(") - head.begin());
  // A lambda has the name of its variable.
  std::size_t name =
      std::min(open, static_cast<std::size_t>(std::ranges::find(head, "=") - head.begin()));
  if (open == head.size() || name == 0 || !is_identifier(head[name - 1])) return std::nullopt;
  --name;
  if (name >= 2 && head[name - 1] == "::") scopes.push_back({head[name - 2], true});
  std::erase_if(scopes, [](const Scope& scope) { return scope.name.empty(); });
  if (head[name] == "operator" || (!scopes.empty() && scopes.back().name == head[name]))
    return std::nullopt;
  const Span front = Span(head).first(name);
  const std::size_t close = std::max(closing(head, open, ")"), open + 1);
  return Declaration{scopes,
                     head[name],
                     {front.begin(), front.end()},
                     split_at_commas(Span(head).first(close).subspan(open + 1)),
                     {},
                     {}};
}

}  // namespace

bool has(const Tokens& tokens, std::string_view token) {
  return std::ranges::find(tokens, token) != tokens.end();
}

bool is_identifier(std::string_view token) {
  return !token.empty() && std::isdigit(static_cast<unsigned char>(token.front())) == 0 &&
         std::ranges::all_of(token, is_in_word);
}

std::string Declaration::qualified(std::string_view separator) const {
  std::string whole;
  for (const Scope& scope : scopes) (whole += scope.name) += separator;
  return whole += name;
}

Tokens tokens_of(std::string_view text) {
  Tokens tokens;
  while (!text.empty()) {
    std::size_t length = length_of_filler(text);
    if (length == 0) {
      length = static_cast<std::size_t>(std::ranges::find_if_not(text, is_in_word) - text.begin());
      if (length == 0) length = text.starts_with("::") ? 2 : 1;
      tokens.push_back(text.substr(0, length));
    }
    text.remove_prefix(length);
  }
  return tokens;
}

std::vector<Declaration> functions_in(std::string_view text) {
  const Tokens tokens = tokens_of(text);
  std::vector<Declaration> found;
  std::vector<Scope> scopes;
  for (std::size_t i = 0, start = 0; i < tokens.size(); ++i) {
    if (tokens[i] == "}" && !scopes.empty()) scopes.pop_back();
    // No semicolon ends what comes before a function of Go.
    if (tokens[i] == "func" && (i == 0 || *std::prev(tokens[i].data()) == '\n')) start = i;
    if (tokens[i] == "{") {
      const Tokens head = plain(Span(tokens).first(i).subspan(start));
      if (const std::optional<Scope> scope = scope_in(head)) {
        scopes.push_back(*scope);
      } else {
        const char* const open = tokens[i].data();
        i = closing(tokens, i, "}");
        std::optional<Declaration> function = function_in(head, scopes);
        if (function) {
          function->signature = {tokens[start].data(), open};
          function->body = {open, tokens[i].data() + 1};
          found.push_back(*function);
        }
      }
    }
    if (tokens[i] == ";" || tokens[i] == "{" || tokens[i] == "}") start = i + 1;
  }
  return found;
}

}  // namespace lmsr::detail::call
