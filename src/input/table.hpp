#pragma once

#include "input/csv.hpp"
#include "input/letters.hpp"
#include "input/lines.hpp"
#include "input/record.hpp"

namespace lmsr::input {

/// Reads one column of a table, with a record for each row that is not empty.
class TableReader {
 public:
  /// The column is a name, or a number from 1. Without one, the header must show it.
  TableReader(Lines& lines, std::size_t limit, const Warn& warn, std::optional<std::string> column);

  /// The next record, or nothing at the end. The record's views last until the next call.
  std::optional<Record> next();

 private:
  const Cells* next_row();
  /// Chooses the columns by the first row, and says whether that is a header.
  bool read_header(const Cells& row);

  Lines* lines_;
  std::size_t limit_;
  Warn warn_;
  StrangeCharacters strange_;
  std::optional<std::string> wanted_;
  std::optional<CsvParser> parser_;
  std::size_t row_line_ = 0;
  /// The number of cells in the first row, or 0 until that is read.
  std::size_t width_ = 0;
  std::size_t column_ = 0;
  std::optional<std::size_t> id_column_;
  bool had_empty_cell_ = false;
  std::string id_;
  Buffer sequence_;
};

}  // namespace lmsr::input
