#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "input/source.hpp"
#include "quantum/plans/function_ref.hpp"

namespace lmsr::input {

/// Splits text at LF, CRLF or CR, and hands out each line in pieces, so that it holds none.
class Lines {
 public:
  explicit Lines(SourcePointer source) : source_(std::move(source)) {}

  /// The next line's first byte after any byte-order mark; nothing at the end of the input.
  std::optional<char> peek();
  /// At least this many of the coming bytes, if there are so many. It consumes nothing.
  std::string_view look_ahead(std::size_t count);
  /// Consumes a line, and passes its pieces on. `peek` must have found one.
  void read(detail::FunctionRef<void(std::string_view)> piece);

  /// Of the line that is being read, or comes next.
  [[nodiscard]] std::size_t number() const { return number_; }

 private:
  bool refill();
  std::size_t line_end();

  SourcePointer source_;
  std::string_view rest_;
  std::string held_;
  /// How many bytes of `rest_`'s end follow its next LF and CR, if known, so that a file with only
  /// one of the two is not searched for the other on every line.
  std::optional<std::size_t> lf_from_end_;
  std::optional<std::size_t> cr_from_end_;
  std::size_t number_ = 1;
  bool after_cr_ = false;
  bool ended_ = false;
};

}  // namespace lmsr::input
