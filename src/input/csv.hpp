// The syntax of CSV and TSV, by libcsv.
#pragma once

#include <csv.h>

#include <exception>
#include <string>
#include <string_view>
#include <vector>

namespace lmsr::input {

using Cells = std::vector<std::string>;

/// Splits rows into cells, without their quotes or the spaces around them.
class CsvParser {
 public:
  /// A spreadsheet's limit is 16,384.
  static constexpr std::size_t most_columns = 1 << 20;

  /// A `strict` parser throws an Error at a quote inside a cell that is not quoted.
  CsvParser(char separator, bool strict);
  CsvParser(const CsvParser&) = delete;
  CsvParser& operator=(const CsvParser&) = delete;
  ~CsvParser() { csv_free(&parser_); }

  /// Takes a piece of a line.
  void feed(std::string_view piece);
  /// Ends the line. The result is the row, unless a quoted cell goes on.
  const Cells* end_line();

 private:
  csv_parser parser_{};
  Cells cells_;
  bool row_ended_ = false;
  /// No exception may pass through the C library.
  std::exception_ptr error_;
};

}  // namespace lmsr::input
