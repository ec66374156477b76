#pragma once

#include "input/letters.hpp"
#include "input/lines.hpp"
#include "input/record.hpp"

namespace lmsr::input {

/// Reads FASTQ records, which may be wrapped. The qualities are only counted.
class FastqReader {
 public:
  FastqReader(Lines& lines, std::size_t limit, const Warn& warn)
      : lines_(&lines), strange_(warn), header_(limit), sequence_(limit) {}

  /// The next record, or nothing at the end. The record's views last until the next call.
  std::optional<Record> next();

 private:
  Lines* lines_;
  StrangeCharacters strange_;
  Buffer header_;
  Buffer sequence_;
};

}  // namespace lmsr::input
