#include "check/programs/call/stand_ins.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <sstream>

#include "check/programs/call/declarations.hpp"
#include "input/error.hpp"

namespace lmsr::detail::call {
namespace {

/// None of these names can read the bytes of an object of class type. An expression's input is s.
constexpr std::string_view allowed_names = R"(
  s and auto bool break case catch class concept const consteval constexpr continue default delete do
  double else enum explicit false final float for friend goto if inline int long mutable namespace
  new noexcept not nullptr operator or override private protected public register requires return
  short signed sizeof static static_assert static_cast struct switch template this throw true try
  typedef typename unsigned using virtual void while xor nodiscard maybe_unused likely unlikely
  std ranges views size_t ptrdiff_t ssize_t int16_t int32_t int64_t uint16_t uint32_t uint64_t
  array deque list map multiset optional pair priority_queue queue set span stack tuple vector function
  append assign at back begin c_str cbegin cend clear compare const_iterator data difference_type
  emplace emplace_back empty end erase first front insert iterator length npos pop pop_back pop_front
  push push_back push_front rbegin rend replace reserve resize second size size_type ssize substr
  subspan top value value_type iterator_traits numeric_limits
  abs advance copy copy_n count distance equal equal_to fill find forward get greater iota less
  lexicographical_compare make_pair make_tuple max max_element min min_element mismatch move next
  prev reverse rotate rotate_copy sort stable_sort swap tie back_inserter
  cerr cin cout endl istream ostream printf puts invalid_argument runtime_error)";

bool is_allowed(std::string_view name) {
  static const Tokens all = tokens_of(allowed_names);
  return has(all, name);
}

/// A * or & must be an operator or declare a name. Anywhere else, it could spell the type of a
/// cast.
void refuse_pointer_types(const Tokens& tokens) {
  bool is_in_typedef = false;
  for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
    is_in_typedef = tokens[i] == "typedef" || (is_in_typedef && tokens[i] != ";");
    if (tokens[i] != "*" && tokens[i] != "&") continue;
    std::size_t next = i + 1;
    while (next + 1 < tokens.size() && tokens[next] == "const") ++next;
    const bool starts_an_operand =
        std::isalnum(static_cast<unsigned char>(tokens[next][0])) != 0 ||
        is_identifier(tokens[next]) ||
        has({"(", "*", "&", "=", "!", "-", "+", "~", "::"}, tokens[next]);
    const bool is_capture = tokens[i] == "&" && i > 0 && tokens[i - 1] == "[";
    if (is_in_typedef || !(starts_an_operand || is_capture))
      throw input::Error("it names the type of a pointer or a reference");
  }
}

void add_names_reached(std::string_view text, const std::vector<Declaration>& all,
                       std::set<std::string_view>& reached) {
  for (const std::string_view name : tokens_of(text)) {
    if (!reached.insert(name).second) continue;
    for (const Declaration& each : all) {
      if (each.name == name) add_names_reached(each.body, all, reached);
    }
  }
}

}  // namespace

std::string without_system_headers(std::string_view preprocessed) {
  std::string own;
  // The preprocessor marks each entry into a file with the flag 1, and the return with 2. A
  // system's header also has the flag 3.
  std::vector<bool> is_systems{false};
  std::istringstream lines{std::string(preprocessed)};
  for (std::string line; std::getline(lines, line);) {
    if (!line.starts_with('#')) {
      if (!is_systems.back()) (own += line) += '\n';
      continue;
    }
    const std::string flags = line.starts_with("# ") ? line.substr(line.rfind('"') + 1) : "";
    if (flags.starts_with(" 1")) is_systems.push_back(flags.starts_with(" 1 3"));
    if (flags.starts_with(" 2") && is_systems.size() > 1) is_systems.pop_back();
  }
  return own;
}

std::string for_stand_ins(std::string_view text) {
  static const std::map<std::string_view, std::string_view> stand_ins{
      {"char", "L_t"}, {"string", "L_string"}, {"string_view", "L_view"}};
  const Tokens tokens = tokens_of(text);
  refuse_pointer_types(tokens);
  std::string rewritten;
  const char* copied = text.data();
  for (const std::string_view token : tokens) {
    if (!is_identifier(token) || is_allowed(token)) continue;
    rewritten.append(copied, token.data());
    rewritten +=
        stand_ins.contains(token) ? std::string(stand_ins.at(token)) : "own_" + std::string(token);
    copied = token.data() + token.size();
  }
  return rewritten.append(copied, text.data() + text.size());
}

std::string reached_from(std::string_view entry, std::string text) {
  const std::vector<Declaration> all = functions_in(text);
  std::set<std::string_view> reached;
  add_names_reached(entry, all, reached);
  // The edits go from the end of the text to its start, so that the places of the others stay
  // right.
  std::map<std::size_t, std::pair<std::size_t, std::string_view>, std::greater<>> edits;
  const auto replace = [&](std::string_view part, std::string_view by) {
    edits[static_cast<std::size_t>(part.data() - text.data())] = {part.size(), by};
  };
  for (const Declaration& each : all) {
    if (!reached.contains(each.name)) replace(each.body, "{throw;}");
    if (each.name != entry || each.parameters.empty()) continue;
    for (const std::string_view token : each.parameters.front()) {
      if (token == "int") replace(token, "char");
    }
  }
  for (const auto& [from, edit] : edits) text.replace(from, edit.first, edit.second);
  return text;
}

}  // namespace lmsr::detail::call
