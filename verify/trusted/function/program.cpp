#include "verify/trusted/function/program.hpp"

#include <nlohmann/json.hpp>

namespace lmsr::verify::function {
namespace {

Tree tree_of(const nlohmann::json& given) {
  if (given.is_null()) return {};
  if (given.is_boolean()) return {given.get<bool>() ? 1 : 0, "", {}};
  if (given.is_number()) return {given.get<std::int64_t>(), "", {}};
  if (given.is_string()) return {std::nullopt, given.get<std::string>(), {}};
  Tree tree = tree_of(given.at(0));
  for (std::size_t i = 1; i < given.size(); ++i) tree.operands.push_back(tree_of(given[i]));
  return tree;
}

}  // namespace

Program program_in(const std::string& json) {
  const nlohmann::json given = nlohmann::json::parse(json);
  if (given.contains("unsupported"))
    throw Unsupported(given.at("unsupported"), {given.at("file"), given.at("line")});
  Program program{{}, given.at("input"), given.at("type"), given.at("has_opaque_letters"), {}};
  for (const nlohmann::json& each : given.at("code")) {
    Instruction& added =
        program.code.emplace_back(Instruction{each.at(0), {each.at(1), each.at(2)}, {}});
    for (std::size_t i = 3; i < each.size(); ++i) added.operands.push_back(tree_of(each[i]));
  }
  for (const nlohmann::json& each : given.at("alphabets")) {
    Alphabet& added = program.alphabets.emplace_back(Alphabet{std::nullopt, each.at("words")});
    if (each.contains("least")) added.range.emplace(each.at("least"), each.at("most"));
  }
  return program;
}

}  // namespace lmsr::verify::function
