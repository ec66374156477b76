#pragma once

#include <algorithm>
#include <concepts>
#include <cstdint>
#include <iterator>
#include <optional>
#include <ranges>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace lmsr::cli {

class Value;

/// A template only so that Value can hold rows of itself.
template <class V>
struct Named {
  std::string name;
  V value;
};
using Field = Named<Value>;

/// Named values in order. It is printed as one JSON object, or as one line for people.
using Row = std::vector<Field>;

/// Text that people must see whole, such as a name.
struct Verbatim {
  std::string text;
};

/// Anything that JSON can hold. Text must be UTF-8.
class Value {
 public:
  using List = std::vector<Value>;
  using Data = std::variant<std::nullopt_t, bool, std::int64_t, std::uint64_t, double, std::string,
                            Verbatim, List, Row>;

  // NOLINTBEGIN(*-explicit-*)
  Value(std::nullopt_t none = std::nullopt) : data_(none) {}
  Value(bool truth) : data_(truth) {}
  Value(std::signed_integral auto number) : data_(std::int64_t{number}) {}
  Value(std::unsigned_integral auto number) : data_(std::uint64_t{number}) {}
  Value(double number) : data_(number) {}
  Value(const char* text) : data_(std::string(text)) {}
  Value(std::string_view text) : data_(std::string(text)) {}
  Value(std::string text) : data_(std::move(text)) {}
  Value(Verbatim text) : data_(std::move(text)) {}
  Value(Row row) : data_(std::move(row)) {}
  Value(List list) : data_(std::move(list)) {}
  template <class T>
  Value(const std::optional<T>& maybe) : Value(maybe ? Value(*maybe) : Value()) {}
  template <class T>
  Value(const std::pair<T, T>& pair) : data_(List{pair.first, pair.second}) {}
  template <class T>
  Value(const std::vector<T>& items) : data_(List(items.begin(), items.end())) {}
  // NOLINTEND(*-explicit-*)

  [[nodiscard]] const Data& data() const { return data_; }

 private:
  Data data_;
};

inline Row operator+(Row row, Row more) {
  std::ranges::move(more, std::back_inserter(row));
  return row;
}

/// The value as one line of JSON. Whole numbers are written without a fraction.
std::string to_json(const Value& value);
/// The value in a few words for people. Long text and long lists are elided.
std::string to_words(const Value& value);

/// Bytes as text, one code point from 0 to 255 each.
std::string as_code_points(std::string_view bytes);

void print_row(Row row, bool json);

}  // namespace lmsr::cli
