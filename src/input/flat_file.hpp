// GenBank and EMBL, which differ only in their keywords.
#pragma once

#include "input/letters.hpp"
#include "input/lines.hpp"
#include "input/record.hpp"

namespace lmsr::input {

struct FlatFileKeywords {
  std::string_view format;
  std::string_view start;
  std::string_view description;
  std::string_view sequence;
};

inline constexpr FlatFileKeywords genbank{"GenBank", "LOCUS", "DEFINITION", "ORIGIN"};
inline constexpr FlatFileKeywords embl{"EMBL", "ID", "DE", "SQ"};

/// Whether this is the first line of the header above the records of a GenBank release.
bool starts_release_header(std::string_view line);

/// A record's header is its name and the first line of its description.
class FlatFileReader {
 public:
  FlatFileReader(Lines& lines, std::size_t limit, Warn warn, const FlatFileKeywords& keywords)
      : lines_(&lines),
        warn_(std::move(warn)),
        keywords_(&keywords),
        line_(limit),
        sequence_(limit) {}

  /// The next record, or nothing at the end. The record's views last until the next call.
  std::optional<Record> next();

 private:
  /// The first line of the next record.
  std::optional<std::string_view> find_start();
  /// Throws Error if there is none.
  std::string_view line_of_record();
  void read_sequence();

  Lines* lines_;
  Warn warn_;
  const FlatFileKeywords* keywords_;
  Buffer line_;
  Buffer sequence_;
  std::string header_;
  bool had_record_ = false;
};

}  // namespace lmsr::input
