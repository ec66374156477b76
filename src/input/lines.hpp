#pragma once

#include <algorithm>
#include <exception>
#include <optional>
#include <string>
#include <string_view>

#include "input/source.hpp"
#include "utility/function_ref.hpp"

namespace lmsr::input {

inline constexpr std::string_view blanks = " \t\f\v";

/// Splits text at LF, CRLF or CR, and hands out each line in pieces, so that it holds none.
class Lines {
 public:
  /// The most that is read ahead to tell a format.
  static constexpr std::size_t longest_look = 1 << 23;

  explicit Lines(SourcePointer source) : source_(std::move(source)) {}

  /// The next line's first byte after any byte-order mark; nothing at the end of the input.
  std::optional<char> peek();
  /// The next byte that is not white space. Blank lines before it are consumed.
  std::optional<char> first_content();
  /// Gives at least this many of the coming bytes, if so many arrive. The call consumes nothing,
  /// and an error is kept back until those bytes are consumed.
  std::string_view look_ahead(std::size_t count);
  /// Consumes a line, and passes its pieces on. `peek` must have found one.
  void read(detail::FunctionRef<void(std::string_view)> piece);
  /// Reads a line in pieces too, and makes a last call while that line is still the current one.
  void read(detail::FunctionRef<void(std::string_view)> piece, detail::FunctionRef<void()> end);
  /// Consumes a line if it is at hand in one piece, which lasts until the next call of anything.
  std::optional<std::string_view> read_whole();
  /// Consumes whole lines of what `look_ahead` gave.
  void skip(std::size_t bytes, std::size_t lines) {
    rest_.remove_prefix(bytes);
    number_ += lines;
  }

  /// The number of the line that is being read, or that comes next.
  [[nodiscard]] std::size_t number() const { return number_; }

 private:
  bool refill();
  std::size_t line_end();
  void skip_ending();

  SourcePointer source_;
  std::string_view rest_;
  std::string held_;
  /// How many bytes of `rest_`'s end follow its next LF and CR, if known, so that a file with only
  /// one of the two is not searched for the other on every line.
  std::optional<std::size_t> lf_from_end_;
  std::optional<std::size_t> cr_from_end_;
  std::exception_ptr error_;
  std::size_t number_ = 1;
  bool after_cr_ = false;
  bool ended_ = false;
};

/// The coming lines, without consuming them. It waits for one line at a time, since a program may
/// want its answer before it writes more. To it, the input ends after `limit` bytes.
class Preview {
 public:
  explicit Preview(Lines& lines, std::size_t limit = 1 << 16) : lines_(&lines), limit_(limit) {}

  /// The next line that is not blank, from its first character that is no space.
  std::optional<std::string> next();
  /// The next line, joined with the further lines of any quoted cell that it opens.
  std::optional<std::string> next_row();
  /// How many lines came before the last that was given.
  [[nodiscard]] std::size_t lines_before() const { return before_; }

 private:
  std::optional<std::string> next_line();

  Lines* lines_;
  std::size_t limit_;
  std::size_t place_ = 0;
  std::size_t count_ = 0;
  std::size_t before_ = 0;
};

inline std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
  return text.substr(0, text.find_last_not_of(blanks) + 1);
}

}  // namespace lmsr::input
