// Which row of a table is its header, and what separates its cells.
#pragma once

#include <optional>

#include "input/csv.hpp"
#include "input/lines.hpp"

namespace lmsr::input {

/// The columns that have this name, in upper or lower case. Without a name, they are those called
/// `sequence` or `seq`.
std::vector<std::size_t> columns_named(const Cells& header, std::optional<std::string_view> name);
/// The first column called `id`, or else `name`.
std::optional<std::size_t> id_column(const Cells& header);

/// Whether a cell is a number or a sequence.
bool holds_data(const Cells& cells);

/// A row, split by the separator that gives it a column of that name, or else the most cells.
struct SplitRow {
  explicit SplitRow(std::string_view row, std::optional<std::string_view> name = std::nullopt);

  /// Whether the row has several cells, each of which could be a column's name.
  [[nodiscard]] bool could_be_header() const;
  /// Whether this header and the next row make a table, whatever its columns are called.
  [[nodiscard]] bool heads(const SplitRow& next) const;

  char separator = ',';
  Cells cells;
  bool has_name = false;
};

/// Consumes the titles above a table, calling `on_title` at each, and gives its separator.
char skip_to_table(Lines& lines, std::optional<std::string_view> name,
                   detail::FunctionRef<void()> on_title);

}  // namespace lmsr::input
