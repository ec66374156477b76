#include "input/fastq.hpp"

#include <fmt/format.h>

namespace lmsr::input {

std::optional<Record> FastqReader::next() {
  const std::optional<char> first = lines_->first_content();
  if (!first) return std::nullopt;
  if (first != '@') throw Error("a FASTQ record must start with an '@' header");
  const std::size_t line = lines_->number();
  header_.clear();
  lines_->read([&](std::string_view piece) { header_.append(piece); });

  sequence_.clear();
  for (std::optional<char> start; (start = lines_->peek()) != '+';) {
    if (!start || start == '@') throw Error("the FASTQ record is cut short: it has no '+' line");
    lines_->read([&](std::string_view piece) { strange_.append(piece, sequence_); });
  }
  lines_->read([](std::string_view) {});

  // A line of qualities may start with '@', so only their number shows where they end.
  const std::size_t length = sequence_.view().size();
  std::size_t qualities = 0;
  while (qualities < length && lines_->peek()) {
    lines_->read([&](std::string_view piece) {
      qualities +=
          static_cast<std::size_t>(std::ranges::count_if(piece, [](char c) { return c > ' '; }));
    });
  }
  if (qualities != length) {
    throw Error(fmt::format(
        "the FASTQ record from line {} is cut short or damaged: it has {} letters and {} qualities",
        line, length, qualities));
  }
  return sequence_record(header_.view().substr(header_.view().find('@') + 1), sequence_.view(),
                         line);
}

}  // namespace lmsr::input
