#include "input/csv.hpp"

#include <new>
#include <utility>

#include "input/error.hpp"

namespace lmsr::input {

CsvParser::CsvParser(char separator, bool strict) {
  csv_init(&parser_, strict ? CSV_STRICT | CSV_REPALL_NL : CSV_REPALL_NL);
  csv_set_delim(&parser_, static_cast<unsigned char>(separator));
  csv_set_blk_size(&parser_, 1 << 16);
}

void CsvParser::feed(std::string_view piece) {
  if (std::exchange(row_ended_, false)) cells_.clear();
  const auto on_cell = [](void* text, std::size_t size, void* data) {
    auto& self = *static_cast<CsvParser*>(data);
    try {
      if (self.cells_.size() == most_columns) throw Error("the row has over 2^20 cells");
      self.cells_.emplace_back(std::string_view(static_cast<const char*>(text), size));
    } catch (...) {
      self.error_ = std::current_exception();
    }
  };
  const auto on_row = [](int, void* data) { static_cast<CsvParser*>(data)->row_ended_ = true; };
  const std::size_t taken = csv_parse(&parser_, piece.data(), piece.size(), on_cell, on_row, this);
  if (error_) std::rethrow_exception(error_);
  if (taken == piece.size()) return;
  if (csv_error(&parser_) != CSV_EPARSE) throw std::bad_alloc();
  throw Error("a stray quote: put its cell in quotes, and write the quote twice");
}

const Cells* CsvParser::end_line() {
  feed("\n");
  return row_ended_ ? &cells_ : nullptr;
}

}  // namespace lmsr::input
