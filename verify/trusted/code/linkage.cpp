#include "verify/trusted/code/linkage.hpp"

#include <algorithm>
#include <utility>

#include "verify/trusted/code/library.hpp"

namespace lmsr::verify::code {
namespace {

/// The struct and the member. For any other name, both are that name.
std::pair<std::string, std::string> owner_and_member(const std::string& name) {
  const std::size_t colons = name.find("::");
  return {name.substr(0, colons), colons == std::string::npos ? name : name.substr(colons + 2)};
}

}  // namespace

void Linkage::begin_file(std::string_view path, bool is_fragment) {
  file_ = path;
  Names& visible = visible_[path];
  if (!is_fragment) return;
  for (const auto& [name, entity] : entities_) visible.insert(name);
}

bool Linkage::include(std::string_view path) {
  const auto header = visible_.find(path);
  if (header == visible_.end() || path == file_ || !path.ends_with(".hpp")) return false;
  visible_[file_].insert(header->second.begin(), header->second.end());
  return true;
}

void Linkage::declare(const std::string& name, const std::string& text, const std::string& place) {
  if (entities_.try_emplace(name, Entity{text, place}).first->second.text != text ||
      std::ranges::count(library().names, name) > 0)
    refuse(place, "a second " + name);
  visible_[file_].insert(name);
}

void Linkage::define(const std::string& name, const std::string& place) {
  Entity& entity = entities_.at(name);
  if (std::exchange(entity.is_defined, true)) refuse(place, "a second " + name);
  entity.uses = std::exchange(used_, {});
}

void Linkage::use(const std::string& name, const std::string& place) {
  used_.insert(name);
  if (!visible_[file_].contains(name)) used_unseen_.emplace(name, place);
}

Names Linkage::reached_from_the_claims(const Program& program) const {
  Names named;
  for (const auto& [name, function] : program.functions) {
    if (function.is_pinned) named.insert(name);
  }
  Names reached;
  for (bool has_grown = true; std::exchange(has_grown, false);) {
    for (const auto& [name, entity] : entities_) {
      const auto [owner, member] = owner_and_member(name);
      if (!named.contains(owner) || !named.contains(member) || !reached.insert(name).second)
        continue;
      named.insert(entity.uses.begin(), entity.uses.end());
      has_grown = true;
    }
  }
  return reached;
}

void Linkage::finish(const Program& program) const {
  const Names reached = reached_from_the_claims(program);
  for (const auto& [name, entity] : entities_) {
    const std::string member = owner_and_member(name).second;
    if (member != name && entities_.contains(member)) refuse(entity.place, "a second " + member);
    if (const auto unseen = used_unseen_.find(name); unseen != used_unseen_.end())
      refuse(unseen->second, "using " + name + " where it is not declared");
    if (!entity.is_defined) refuse(entity.place, name + ", which is never defined,");
    if (!reached.contains(name)) refuse(entity.place, name + ", which no claim reaches,");
    // The compiler itself refuses a second struct of one name, and a member hides all else.
    if (member == name && !program.structs.contains(name) &&
        std::ranges::count(unit_->free_names, name) == 0)
      refuse(entity.place, name + ", which the code around it may use too,");
  }
}

}  // namespace lmsr::verify::code
