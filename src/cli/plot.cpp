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
constexpr int bits_per_tick = 16;
constexpr double label_height = 16;
/// Told apart with any common colour blindness.
constexpr std::array<const char*, 4> colours{"#0072b2", "#d55e00", "#009e73", "#cc79a7"};

using Attributes = std::initializer_list<std::pair<const char*, std::string>>;

std::string number(double value) { return fmt::format("{:.1f}", value); }

class Plot {
 public:
  explicit Plot(double highest_bits)
      : highest_(bits_per_tick * std::ceil(highest_bits / bits_per_tick)) {
    svg_ = document_;
    svg_ = add("svg", {{"xmlns", "http://www.w3.org/2000/svg"},
                       {"viewBox", fmt::format("0 0 {} {}", width, height)},
                       {"font-family", "sans-serif"},
                       {"font-size", "14"}});
    add("rect", {{"width", "100%"}, {"height", "100%"}, {"fill", "white"}});
    text((left + right) / 2, 28, "middle", "Worst-case queries of the simulated algorithms")
        .append_attribute("font-size") = 17;
    text((left + right) / 2, height - 12, "middle", "length n");
    text(-(top + bottom) / 2, 22, "middle", "queries").append_attribute("transform") =
        "rotate(-90)";
    for (int bits = 0; bits <= plotted_bits; bits += bits_per_tick) {
      line({{bits, 0}, {bits, highest_}}, "#e4e4e4", 1, "none");
      power(x(bits), bottom + 24, "middle", bits);
    }
    for (int bits = 0; bits <= highest_; bits += bits_per_tick) {
      line({{0, bits}, {plotted_bits, bits}}, "#e4e4e4", 1, "none");
      power(left - 8, y(bits) + 5, "end", bits);
    }
  }

  void curve(const std::vector<std::pair<double, double>>& bits, const std::string& label,
             const char* colour, const char* dashes) {
    line(bits, colour, 2, dashes);
    labels_.emplace(y(bits.back().second), std::pair(label, colour));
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
  static double x(double bits) { return left + (right - left) * bits / plotted_bits; }
  [[nodiscard]] double y(double bits) const { return bottom - (bottom - top) * bits / highest_; }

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
    pugi::xml_node exponent = text(at_x, at_y, anchor, "2").append_child("tspan");
    exponent.append_attribute("dy") = -6;
    exponent.append_attribute("font-size") = 11;
    exponent.text() = bits;
  }

  void line(const std::vector<std::pair<double, double>>& bits, const char* colour, int thickness,
            const char* dashes) {
    std::string points;
    for (const auto& [length, queries] : bits)
      points += fmt::format("{:.1f},{:.1f} ", x(length), y(queries));
    add("polyline", {{"points", points},
                     {"fill", "none"},
                     {"stroke", colour},
                     {"stroke-width", std::to_string(thickness)},
                     {"stroke-dasharray", dashes}});
  }

  double highest_;
  pugi::xml_document document_;
  pugi::xml_node svg_;
  std::multimap<double, std::pair<std::string, const char*>> labels_;
};

}  // namespace

std::string cost_plot(const std::vector<Curve>& curves) {
  double highest = plotted_bits;
  for (const Curve& curve : curves) highest = std::max(highest, curve.bits.back().second);
  Plot plot(highest);
  plot.curve({{0, 0}, {plotted_bits, plotted_bits}}, "n: read it all", "#222", "none");
  plot.curve({{1, 0}, {plotted_bits, plotted_bits - 1}}, "n/2: learn n bits", "#777", "6 3");
  plot.curve({{0, 0}, {plotted_bits, plotted_bits / 2.0}}, "√n: lower bound", "#777", "2 4");
  std::map<std::string, std::size_t> colour_of;
  for (const Curve& curve : curves) {
    const std::size_t colour =
        colour_of.try_emplace(curve.algorithm, colour_of.size()).first->second;
    // Later curves get shorter dashes, so that one which lies on another leaves it in sight.
    const bool tuned = curve.profile == "tuned";
    const std::array<const char*, 2> dashes{tuned ? "9 4" : "none", "3 7"};
    plot.curve(curve.bits, curve.algorithm + ", " + curve.profile, colours.at(colour),
               dashes[colour % 2]);
  }
  return plot.finish();
}

}  // namespace lmsr::cli
