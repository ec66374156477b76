#include "input/tree_json.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <nlohmann/json.hpp>
#include <sstream>

#include "input/error.hpp"

namespace lmsr::input {
namespace {

/// Builds the tree as the parser goes, so that deep nesting is refused before it is held.
class TreeBuilder final : public nlohmann::json::json_sax_t {
 public:
  ParsedTree parsed;

  bool boolean(bool value) override { return add({.value = value ? 1 : 0, .children = {}}); }
  bool number_integer(number_integer_t value) override {
    parsed.boolean = false;
    return add({.value = value, .children = {}});
  }
  bool number_unsigned(number_unsigned_t value) override {
    if (value > std::numeric_limits<Symbol>::max()) return bad_leaf(std::to_string(value));
    return number_integer(static_cast<Symbol>(value));
  }
  bool start_array(std::size_t /*size*/) override {
    if (open_.size() == max_json_depth)
      throw Error(fmt::format("the tree is nested more than {} deep", max_json_depth));
    open_.emplace_back();
    return true;
  }
  bool end_array() override {
    Tree node = std::move(open_.back());
    open_.pop_back();
    if (node.children.empty()) throw Error("an empty node has no value");
    return add(std::move(node));
  }

  bool number_float(number_float_t /*value*/, const string_t& text) override {
    return bad_leaf(text.substr(0, 40));
  }
  bool null() override { return bad_leaf("null"); }
  bool string(string_t& /*text*/) override { return bad_leaf("a string"); }
  bool binary(binary_t& /*bytes*/) override { return bad_leaf("binary data"); }
  bool start_object(std::size_t /*size*/) override { return bad_leaf("an object"); }
  bool key(string_t& /*name*/) override { return bad_leaf("an object"); }
  bool end_object() override { return bad_leaf("an object"); }
  bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                   const nlohmann::json::exception& error) override {
    // The library counts lines from where this tree began, so only its reason is kept.
    const std::string_view message = error.what();
    throw Error(fmt::format("malformed JSON: {}", message.substr(reason_start(message), 200)));
  }

 private:
  static std::size_t reason_start(std::string_view message) {
    const std::size_t syntax = message.find("syntax error");
    return syntax != std::string_view::npos ? syntax : message.find(' ') + 1;
  }

  static bool bad_leaf(const std::string& what) {
    throw Error("a leaf must be a signed 64-bit integer, true or false, not " + what);
  }

  bool add(Tree node) {
    (open_.empty() ? parsed.tree : open_.back().children.emplace_back()) = std::move(node);
    return true;
  }

  std::vector<Tree> open_;
};

}  // namespace

void parse_trees(const std::string& text, const std::function<void(const ParsedTree&)>& use) {
  std::istringstream stream(text);
  while (!(stream >> std::ws).eof()) {
    TreeBuilder builder;
    try {
      nlohmann::json::sax_parse(stream, &builder, nlohmann::json::input_format_t::json,
                                /*strict=*/false);
      // The parser reads one character past a number, which must not be lost.
      const bool bare_number = builder.parsed.tree.children.empty() && !builder.parsed.boolean;
      if (bare_number && !stream.eof()) stream.unget();
    } catch (const Error& error) {
      const auto consumed =
          static_cast<std::size_t>(stream.rdbuf()->pubseekoff(0, std::ios::cur, std::ios::in));
      const std::string_view before =
          std::string_view(text).substr(0, std::max<std::size_t>(consumed, 1) - 1);
      throw Error(fmt::format("line {}, column {}: {}", 1 + std::ranges::count(before, '\n'),
                              before.size() - (before.rfind('\n') + 1) + 1, error.what()));
    }
    use(builder.parsed);
  }
}

}  // namespace lmsr::input
