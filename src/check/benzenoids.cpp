#include "check/benzenoids.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <set>

namespace lmsr::detail {
namespace {

/// A hexagon in axial coordinates.
using Cell = std::pair<int, int>;
using Shape = std::set<Cell>;

Cell neighbour(Cell cell, std::size_t side) {
  constexpr std::array<Cell, 6> sides{{{1, 0}, {0, 1}, {-1, 1}, {-1, 0}, {0, -1}, {1, -1}}};
  return {cell.first + sides[side % 6].first, cell.second + sides[side % 6].second};
}

Shape moved_to_origin(const Shape& shape) {
  Shape moved;
  for (const auto& [q, r] : shape)
    moved.emplace(q - shape.begin()->first, r - shape.begin()->second);
  return moved;
}

std::set<Shape> grown(const std::set<Shape>& shapes) {
  std::set<Shape> larger;
  for (const Shape& shape : shapes) {
    for (const Cell& cell : shape) {
      for (std::size_t side = 0; side < 6; ++side) {
        Shape more = shape;
        if (more.insert(neighbour(cell, side)).second) larger.insert(moved_to_origin(more));
      }
    }
  }
  return larger;
}

/// The code of a shape of two or more hexagons, or nothing if it has a hole.
std::optional<std::string> code_of(const Shape& shape) {
  int unwalked = 0;
  for (const Cell& cell : shape) {
    for (std::size_t side = 0; side < 6; ++side)
      unwalked += shape.contains(neighbour(cell, side)) ? 0 : 1;
  }
  // Side 3 of the first cell is on the rim. Go back to where that cell's stretch of rim begins.
  std::pair<Cell, std::size_t> start{*shape.begin(), 3};
  while (!shape.contains(neighbour(start.first, start.second + 5)))
    start.second = (start.second + 5) % 6;
  std::string code;
  auto [cell, side] = start;
  do {
    code += '0';
    for (; !shape.contains(neighbour(cell, side)); ++side, --unwalked) ++code.back();
    cell = neighbour(cell, side);
    side = (side + 4) % 6;
  } while (std::pair(cell, side) != start);
  return unwalked == 0 ? std::optional(code) : std::nullopt;
}

}  // namespace

std::vector<std::string> all_benzenoids(std::size_t hexagons) {
  if (hexagons == 1) return {"6"};
  std::set<Shape> shapes{Shape{Cell(0, 0)}};
  for (std::size_t size = 1; size < hexagons; ++size) shapes = grown(shapes);
  std::vector<std::string> codes;
  for (const Shape& shape : shapes) {
    if (const std::optional<std::string> code = code_of(shape)) codes.push_back(*code);
  }
  return codes;
}

}  // namespace lmsr::detail
