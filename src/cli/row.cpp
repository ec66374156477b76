#include "cli/row.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>
#include <nlohmann/json.hpp>

#include "check/display.hpp"
#include "cli/output.hpp"
#include "input/record.hpp"

namespace lmsr::cli {
namespace {

using Json = nlohmann::ordered_json;

template <class... F>
struct Overloaded : F... {  // NOLINT(misc-multiple-inheritance)
  using F::operator()...;
};
template <class... F>
Overloaded(F...) -> Overloaded<F...>;

bool is_exact_integer(double number) {
  return number == std::floor(number) && std::abs(number) < 0x1p53;
}

Json json_of(const Value& value) {
  const auto of_row = [](const Row& row) {
    Json object = Json::object();
    for (const Field& field : row) object[field.name] = json_of(field.value);
    return object;
  };
  const auto of_list = [](const Value::List& list) {
    Json array = Json::array();
    for (const Value& item : list) array.push_back(json_of(item));
    return array;
  };
  const auto of_real = [](double x) {
    return is_exact_integer(x) ? Json(static_cast<std::int64_t>(x)) : Json(x);
  };
  return std::visit(Overloaded{of_row, of_list, of_real, [](std::nullopt_t) { return Json(); },
                               [](const Verbatim& name) { return Json(name.text); },
                               [](const auto& plain) { return Json(plain); }},
                    value.data());
}

}  // namespace

std::string to_json(const Value& value) {
  return json_of(value).dump(-1, ' ', false, Json::error_handler_t::replace);
}

std::string to_words(const Value& value) {
  const auto of_row = [](const Row& row) {
    std::vector<std::string> parts;
    parts.reserve(row.size());
    for (const Field& field : row) parts.push_back(field.name + ' ' + to_words(field.value));
    return fmt::format("{}", fmt::join(parts, ", "));
  };
  const auto of_list = [](const Value::List& list) {
    constexpr std::size_t most_shown = 40;
    std::vector<std::string> parts;
    for (std::size_t i = 0; i < std::min(list.size(), most_shown); ++i)
      parts.push_back(to_words(list[i]));
    if (list.size() > most_shown) parts.push_back(fmt::format("... ({} in all)", list.size()));
    return fmt::format("[{}]", fmt::join(parts, " "));
  };
  return std::visit(
      Overloaded{of_row, of_list, [](std::nullopt_t) { return std::string("none"); },
                 [](const std::string& text) { return detail::compact(text); },
                 [](const Verbatim& name) {
                   return name.text.empty() ? "(empty)" : detail::printable(name.text, "");
                 },
                 [](double x) {
                   return is_exact_integer(x) ? fmt::format("{:.0f}", x) : fmt::format("{:.6g}", x);
                 },
                 [](const auto& plain) { return fmt::format("{}", plain); }},
      value.data());
}

std::string as_code_points(std::string_view bytes) {
  return input::spelled(to_word(bytes), input::Format::bytes);
}

void print_row(Row row, bool json) {
  const Value value(std::move(row));
  print((json ? to_json(value) : to_words(value)) + '\n');
}

}  // namespace lmsr::cli
