#include "input/flat_file.hpp"

#include <fmt/format.h>

#include <charconv>
#include <utility>

namespace lmsr::input {
namespace {

std::string_view first_word(std::string_view text) {
  return text.substr(0, text.find_first_of(" \t;"));
}

std::string_view after_first_word(std::string_view text) {
  return trimmed(text.substr(std::min(first_word(text).size() + 1, text.size())));
}

/// The number before "bp" or "aa" in a record's first line.
std::optional<std::size_t> stated_length(std::string_view words) {
  for (; !words.empty(); words = after_first_word(words)) {
    const std::string_view word = first_word(words);
    const std::string_view unit = first_word(after_first_word(words));
    std::size_t length = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), length);
    if (error == std::errc() && end == word.data() + word.size() &&
        (unit == "bp" || unit == "aa" || unit == "BP." || unit == "AA."))
      return length;
  }
  return std::nullopt;
}

}  // namespace

bool starts_release_header(std::string_view line) {
  return trimmed(line).ends_with("Genetic Sequence Data Bank");
}

std::string_view FlatFileReader::line_of_record() {
  if (!lines_->peek())
    throw Error(
        fmt::format("the {} record is cut short: it does not end in //", keywords_->format));
  line_.clear();
  lines_->read([&](std::string_view piece) { line_.append(piece); });
  return line_.view();
}

std::optional<std::string_view> FlatFileReader::find_start() {
  bool in_preamble = false;
  while (lines_->first_content()) {
    const std::string start = Preview(*lines_, 256).next().value_or("");
    if (first_word(start) == keywords_->start) return trimmed(line_of_record());
    if (!in_preamble && !starts_release_header(start)) {
      if (had_record_) break;
      warn_("this line is skipped as a title before the records");
    }
    in_preamble = true;
    line_of_record();
  }
  if (!in_preamble && !lines_->peek()) return std::nullopt;
  throw Error(fmt::format("a {} record must start with {}", keywords_->format, keywords_->start));
}

void FlatFileReader::read_sequence() {
  sequence_.clear();
  for (std::string_view line; trimmed(line = line_of_record()) != "//";) {
    if (first_word(line) == keywords_->start)
      throw Error(fmt::format("the {} record above is cut short: it does not end in //",
                              keywords_->format));
    char* const room = sequence_.room_for(line.size() + 1);
    std::size_t count = 0;
    for (const char c : line) {
      room[count] = c;
      if (is_sequence_letter(c)) {
        ++count;
      } else if (c != ' ' && c != '\t' && (c < '0' || c > '9')) {
        throw Error(fmt::format(
            "the {} record is cut short or damaged: byte 0x{:02X} is no letter or position",
            keywords_->format, static_cast<unsigned char>(c)));
      }
    }
    sequence_.resize(sequence_.view().size() + count);
  }
}

std::optional<Record> FlatFileReader::next() {
  const std::optional<std::string_view> start = find_start();
  if (!start) return std::nullopt;
  had_record_ = true;
  const std::size_t first_line = lines_->number() - 1;
  header_ = first_word(after_first_word(*start));
  const std::optional<std::size_t> length = stated_length(*start);

  bool described = false;
  for (std::string_view line; first_word(line = line_of_record()) != keywords_->sequence;) {
    if (first_word(line) == "//" || first_word(line) == keywords_->start) {
      throw Error(fmt::format("the {} record from line {} has no sequence: it lacks {}",
                              keywords_->format, first_line, keywords_->sequence));
    }
    if (first_word(line) == keywords_->description && !std::exchange(described, true) &&
        after_first_word(line).size() > 1)
      header_.append(" ").append(after_first_word(line));
  }
  read_sequence();
  if (length && *length != sequence_.view().size()) {
    throw Error(fmt::format(
        "the {} record from line {} is cut short or damaged: it states {} letters and has {}",
        keywords_->format, first_line, *length, sequence_.view().size()));
  }
  return sequence_record(header_, sequence_.view(), first_line);
}

}  // namespace lmsr::input
