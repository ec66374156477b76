#pragma once

#include <optional>

#include "input/buffer.hpp"
#include "input/letters.hpp"
#include "input/lines.hpp"
#include "input/record.hpp"

namespace lmsr::input {

/// Reads FASTA records, without their white space, comments and position numbers.
class FastaReader {
 public:
  /// `warn` hears of the first title and the first strange character, while their line is current.
  FastaReader(Lines& lines, std::size_t limit, const Warn& warn)
      : lines_(&lines), warn_(warn), strange_(warn), header_(limit), sequence_(limit) {}

  /// The next record, or nothing at the end. The record's views last until the next call.
  std::optional<Record> next();

 private:
  void skip_preamble();
  void read_line();
  void take(std::string_view piece);
  void take_run(std::string_view run);
  void end_word();

  Lines* lines_;
  Warn warn_;
  StrangeCharacters strange_;
  Buffer header_;
  Buffer sequence_;
  bool in_comment_ = false;
  /// Numbers are the sequence until anything else turns up. Then they were positions.
  bool has_letters_ = false;
  bool has_positions_ = false;
  bool has_mixed_word_ = false;
  /// The word that is being read: where it starts in the sequence, and what it holds.
  std::size_t word_start_ = 0;
  bool word_has_letters_ = false;
  std::optional<char> word_digit_;
};

}  // namespace lmsr::input
