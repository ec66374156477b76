#include "cli/plot.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <pugixml.hpp>
#include <sstream>

namespace lmsr::cli {
namespace {

constexpr double width = 820;
constexpr double height = 560;
constexpr double left = 76;
constexpr double right = 660;
constexpr double top = 48;
constexpr double bottom = 500;
constexpr double label_height = 16;
/// Told apart with any common colour blindness.
constexpr std::array<const char*, 4> colours{"#0072b2", "#d55e00", "#009e73", "#cc79a7"};

using Attributes = std::initializer_list<std::pair<const char*, std::string>>;

std::string number(double value) { return fmt::format("{:.1f}", value); }

/// log2 of the lengths, and of the shares.
struct Ranges {
  double first;
  double last;
  double lowest;
  double highest;
};

/// About eight round numbers in a range.
std::vector<int> ticks(double from, double to) {
  const int step =
      static_cast<int>(std::exp2(std::ceil(std::log2(std::max((to - from) / 9, 1.0)))));
  std::vector<int> all;
  for (int at = step * static_cast<int>(std::ceil(from / step)); at <= to; at += step)
    all.push_back(at);
  return all;
}

class Plot {
 public:
  explicit Plot(const Ranges& ranges) : ranges_(ranges) {
    svg_ = document_;
    svg_ = add("svg", {{"xmlns", "http://www.w3.org/2000/svg"},
                       {"viewBox", fmt::format("0 0 {} {}", width, height)},
                       {"font-family", "sans-serif"},
                       {"font-size", "14"}});
    // The plot has a background of its own, which keeps it legible on a dark page.
    add("rect", {{"width", "100%"}, {"height", "100%"}, {"rx", "8"}, {"fill", "white"}});
    text((left + right) / 2, 28, "middle", "Worst-case queries over n, with --search-always")
        .append_attribute("font-size") = 17;
    text((left + right) / 2, height - 12, "middle", "length n");
    text(-(top + bottom) / 2, 22, "middle", "queries / n").append_attribute("transform") =
        "rotate(-90)";
    for (const int bits : ticks(ranges.first, ranges.last)) {
      line({{bits, ranges.lowest}, {bits, ranges.highest}}, "#e4e4e4", 1);
      power(x(bits), bottom + 24, "middle", bits);
    }
    for (const int bits : ticks(ranges.lowest, ranges.highest)) {
      line({{ranges.first, bits}, {ranges.last, bits}}, "#e4e4e4", 1);
      power(left - 8, y(bits) + 5, "end", bits);
    }
  }

  void curve(const Curve& curve, const char* colour) {
    line(curve.bits, colour, 2);
    labels_.emplace(y(curve.bits.back().second), std::pair(curve.label, colour));
    if (!curve.crossover || *curve.crossover < ranges_.first || *curve.crossover > ranges_.last)
      return;
    add("circle",
        {{"cx", number(x(*curve.crossover))}, {"cy", number(y(0))}, {"r", "5"}, {"fill", colour}});
    line({{*curve.crossover, 0}, {*curve.crossover, ranges_.lowest}}, colour, 1);
  }

  std::string finish() {
    double free_from = 0;  // Labels of curves that end together are pushed apart.
    for (const auto& [wanted, label] : labels_) {
      const double at = std::max(wanted, free_from);
      text(right + 8, at + 5, "start", label.first).append_attribute("fill") = label.second;
      free_from = at + label_height;
    }
    std::ostringstream xml;
    document_.save(xml, " ", pugi::format_default | pugi::format_no_declaration);
    return xml.str();
  }

 private:
  [[nodiscard]] double x(double bits) const {
    return left + (right - left) * (bits - ranges_.first) / (ranges_.last - ranges_.first);
  }
  [[nodiscard]] double y(double bits) const {
    return bottom - (bottom - top) * (bits - ranges_.lowest) / (ranges_.highest - ranges_.lowest);
  }

  pugi::xml_node add(const char* name, Attributes attributes) {
    pugi::xml_node node = svg_.append_child(name);
    for (const auto& [key, value] : attributes) node.append_attribute(key) = value.c_str();
    return node;
  }

  pugi::xml_node text(double at_x, double at_y, const char* anchor, const std::string& words) {
    pugi::xml_node node =
        add("text", {{"x", number(at_x)}, {"y", number(at_y)}, {"text-anchor", anchor}});
    node.text() = words.c_str();
    return node;
  }

  void power(double at_x, double at_y, const char* anchor, int bits) {
    pugi::xml_node base = text(at_x, at_y, anchor, bits == 0 ? "1" : "2");
    if (bits == 0) return;
    pugi::xml_node exponent = base.append_child("tspan");
    exponent.append_attribute("dy") = -6;
    exponent.append_attribute("font-size") = 11;
    exponent.text() = bits;
  }

  void line(const std::vector<std::pair<double, double>>& bits, const char* colour, int thickness) {
    std::string points;
    for (const auto& [length, queries] : bits)
      points += fmt::format("{:.1f},{:.1f} ", x(length), y(queries));
    add("polyline", {{"points", points},
                     {"fill", "none"},
                     {"stroke", colour},
                     {"stroke-width", std::to_string(thickness)}});
  }

  Ranges ranges_;
  pugi::xml_document document_;
  pugi::xml_node svg_;
  std::multimap<double, std::pair<std::string, const char*>> labels_;
};

}  // namespace

std::string cost_plot(const std::vector<Curve>& curves) {
  Ranges ranges{curves.front().bits.front().first, curves.front().bits.back().first, -1, 1};
  for (const Curve& curve : curves) {
    for (const auto& [length, share] : curve.bits) {
      ranges.lowest = std::min(ranges.lowest, std::floor(share));
      ranges.highest = std::max(ranges.highest, std::ceil(share));
    }
  }
  Plot plot(ranges);
  plot.curve({"reading it all", {{ranges.first, 0}, {ranges.last, 0}}, std::nullopt}, "#222");
  for (std::size_t k = 0; k < curves.size(); ++k) plot.curve(curves[k], colours.at(k));
  return plot.finish();
}

}  // namespace lmsr::cli
