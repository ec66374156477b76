#include "cli/nearest.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace lmsr::cli {
namespace {

std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char c : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 0; j < b.size(); ++j) {
      diagonal = std::exchange(
          row[j + 1], std::min({row[j] + 1, row[j + 1] + 1, diagonal + (c == b[j] ? 0 : 1)}));
    }
  }
  return row.back();
}

}  // namespace

std::vector<std::string> nearest_first(std::string_view given, std::vector<std::string> names) {
  std::ranges::stable_sort(names, {}, [&](std::string_view each) {
    return std::pair(each.find(given) == std::string_view::npos, edit_distance(given, each));
  });
  return names;
}

std::string did_you_mean(std::string_view given, std::vector<std::string> names) {
  if (names.empty()) return "";
  const std::string nearest = nearest_first(given, std::move(names)).front();
  const bool is_near =
      nearest.find(given) != std::string::npos || edit_distance(given, nearest) <= 2;
  return is_near ? " Did you mean " + nearest + "?" : "";
}

}  // namespace lmsr::cli
