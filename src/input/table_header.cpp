#include "input/table_header.hpp"

#include <algorithm>

#include "input/letters.hpp"
#include "input/record.hpp"

namespace lmsr::input {
namespace {

/// How far down the header may be.
constexpr int most_title_rows = 16;

bool is_number(std::string_view cell) {
  return cell.find_first_not_of("0123456789+-.,") == std::string_view::npos &&
         cell.find_first_of("0123456789") != std::string_view::npos;
}

std::size_t filled(const Cells& cells) {
  return cells.size() - static_cast<std::size_t>(std::ranges::count(cells, std::string()));
}

}  // namespace

std::vector<std::size_t> columns_named(const Cells& header, std::optional<std::string_view> name) {
  std::vector<std::size_t> columns;
  for (std::size_t k = 0; k < header.size(); ++k) {
    const auto is = [cell = trimmed(header[k])](std::string_view wanted) {
      return std::ranges::equal(cell, wanted, {}, upper_case, upper_case);
    };
    if (name ? is(*name) : is("sequence") || is("seq")) columns.push_back(k);
  }
  return columns;
}

std::optional<std::size_t> id_column(const Cells& header) {
  for (const std::string_view name : {"id", "#id", "name", "#name"}) {
    if (const std::vector columns = columns_named(header, name); !columns.empty())
      return columns.front();
  }
  return std::nullopt;
}

SplitRow::SplitRow(std::string_view row, std::optional<std::string_view> name) {
  for (const char candidate : {',', '\t', ';'}) {
    CsvParser parser(candidate, false);
    parser.feed(row);
    const Cells* const split = parser.end_line();
    if (split == nullptr) continue;
    const bool named = !columns_named(*split, name).empty();
    if (std::pair(named, split->size()) <= std::pair(has_name, cells.size())) continue;
    separator = candidate;
    cells = *split;
    has_name = named;
  }
}

bool holds_data(const Cells& cells) {
  return std::ranges::any_of(
      cells, [](const std::string& cell) { return is_number(cell) || is_surely_nucleic(cell); });
}

bool SplitRow::could_be_header() const {
  return filled(cells) >= 2 && !holds_data(cells) &&
         std::ranges::any_of(cells, [](const std::string& cell) { return cell.size() > 1; });
}

bool SplitRow::heads(const SplitRow& next) const {
  return next.separator == separator && next.cells.size() == cells.size() &&
         (id_column(cells) || holds_data(next.cells));
}

char skip_to_table(Lines& lines, std::optional<std::string_view> name,
                   detail::FunctionRef<void()> on_title) {
  // The header is the first row that has the name, or else the first with several cells.
  struct Found {
    int rank = -1;
    std::size_t lines_before = 0;
    char separator = ',';
  } best;
  lines.peek();
  Preview preview(lines);
  for (int k = 0; k < most_title_rows && best.rank < 3; ++k) {
    const std::optional<std::string> text = preview.next_row();
    if (!text) break;
    const SplitRow row(*text, name);
    const int rank =
        row.has_name ? 3 : static_cast<int>(std::min<std::size_t>(filled(row.cells), 2));
    if (rank > best.rank) best = {rank, preview.lines_before(), row.separator};
  }
  for (std::size_t k = 0; k < best.lines_before && lines.peek(); ++k) {
    bool has_text = false;
    lines.read(
        [&](std::string_view piece) {
          has_text |= piece.find_first_not_of(" \t,;\"") != std::string_view::npos;
        },
        [&] {
          if (has_text) on_title();
        });
  }
  return best.separator;
}

}  // namespace lmsr::input
