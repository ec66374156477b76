#include "input/table.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <utility>

#include "input/numbers.hpp"
#include "input/table_header.hpp"

namespace lmsr::input {
namespace {

bool is_position(std::string_view column) {
  return !column.empty() && column.find_first_not_of("0123456789") == std::string_view::npos;
}

bool is_empty_from(const Cells& row, std::size_t first) {
  for (std::size_t k = first; k < row.size(); ++k) {
    if (!row[k].empty()) return false;
  }
  return true;
}

[[noreturn]] void refuse_columns(std::string_view cause, const Cells& header) {
  throw Error(fmt::format(
      "{}. Its columns are '{:.500}'. Choose one with --column, or use --format lines to take "
      "each line as a string",
      cause, fmt::format("{}", fmt::join(header, "', '"))));
}

}  // namespace

TableReader::TableReader(Lines& lines, std::size_t limit, const Warn& warn,
                         std::optional<std::string> column)
    : lines_(&lines),
      limit_(limit),
      warn_(warn),
      strange_(warn),
      wanted_(std::move(column)),
      sequence_(limit) {
  const bool by_name = wanted_ && !is_position(*wanted_);
  bool warned = false;
  const char separator =
      skip_to_table(lines, by_name ? std::optional<std::string_view>(*wanted_) : std::nullopt, [&] {
        if (!std::exchange(warned, true)) warn_("this line is skipped as a title above a table");
      });
  parser_.emplace(separator, separator != '\t');  // Few writers of TSV escape a quote.
}

const Cells* TableReader::next_row() {
  std::size_t size = 0;
  while (lines_->peek()) {
    if (size == 0) row_line_ = lines_->number();
    lines_->read([&](std::string_view piece) {
      check_record_size(size += piece.size(), limit_);
      parser_->feed(piece);
    });
    const Cells* const row = parser_->end_line();
    if (row != nullptr && !is_empty_from(*row, 0)) return row;
    size = row == nullptr ? size + 1 : 0;
  }
  if (size == 0) return nullptr;
  throw Error(
      fmt::format("the table is cut short: a quote from line {} is never closed", row_line_));
}

bool TableReader::read_header(const Cells& row) {
  width_ = row.size();
  id_column_ = id_column(row);
  if (wanted_ && is_position(*wanted_)) {
    const std::uint64_t position = parse_count(*wanted_);
    if (position < 1 || position > width_)
      refuse_columns(fmt::format("the table has no column {}, counting from 1", position), row);
    column_ = position - 1;
    if (id_column_ || !columns_named(row, std::nullopt).empty()) return true;
    if (holds_data(row)) return false;
    warn_("the row above is skipped as the table's header");
    return true;
  }
  const std::vector columns = columns_named(row, wanted_);
  if (columns.size() != 1) {
    refuse_columns(
        fmt::format("the table has {} column called {}", columns.empty() ? "no" : "more than one",
                    wanted_ ? "'" + *wanted_ + "'" : "'sequence' or 'seq'"),
        row);
  }
  column_ = columns.front();
  return true;
}

std::optional<Record> TableReader::next() {
  const Cells* row = next_row();
  if (row != nullptr && width_ == 0 && read_header(*row)) row = next_row();
  if (row == nullptr) return std::nullopt;
  if (row->size() <= column_ || !is_empty_from(*row, width_)) {
    throw Error(fmt::format("the row from line {} has {} cells, where the first row has {}",
                            row_line_, row->size(), width_));
  }
  sequence_.clear();
  strange_.append((*row)[column_], sequence_);
  if (sequence_.view().empty() && !std::exchange(had_empty_cell_, true))
    warn_(
        fmt::format("the row from line {} has no sequence, and counts as an empty one", row_line_));
  id_ = id_column_ && *id_column_ < row->size() ? (*row)[*id_column_] : "";
  std::ranges::replace(id_, '\n', ' ');  // It may become a FASTA header.
  Record record = sequence_record(id_, sequence_.view(), row_line_);
  record.naming = id_column_ ? Naming::whole_header : Naming::none;
  return record;
}

}  // namespace lmsr::input
