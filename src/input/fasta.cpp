#include "input/fasta.hpp"

#include <algorithm>
#include <utility>

#include "input/letter_lines.hpp"

namespace lmsr::input {
namespace {

constexpr std::uint8_t letter = 1;
constexpr std::uint8_t digit = 2;
constexpr std::uint8_t other = 4;

std::uint8_t kind_of(char c) {
  const std::uint8_t unless_letter = static_cast<std::uint8_t>(c - '0') < 10 ? digit : other;
  return is_sequence_letter(c) ? letter : unless_letter;
}

}  // namespace

std::optional<Record> FastaReader::next() {
  skip_preamble();
  if (!lines_->peek()) return std::nullopt;
  const std::size_t line = lines_->number();
  header_.clear();
  lines_->read([&](std::string_view piece) { header_.append(piece); });
  sequence_.clear();
  has_letters_ = has_mixed_word_ = has_positions_ = false;
  while (lines_->first_content().value_or('>') != '>') read_line();
  return sequence_record(header_.view().substr(header_.view().find('>') + 1), sequence_.view(),
                         line);
}

void FastaReader::skip_preamble() {
  bool titled = false;
  for (std::optional<char> first; (first = lines_->first_content()) != '>' && (first || titled);) {
    if (!first || !starts_comment(*first)) {
      const std::string_view start = lines_->look_ahead(256).substr(0, 256);
      if (could_be_sequence(start.substr(0, start.find_first_of("\r\n"))))
        throw Error("a FASTA file must start with a '>' header");
      if (!std::exchange(titled, true))
        warn_(
            "this line is skipped as a title before FASTA records; --format lines takes each line "
            "as a string");
    }
    lines_->read([](std::string_view) {});
  }
}

void FastaReader::read_line() {
  if (has_letters_ || sequence_.view().empty()) {
    const std::string_view text = lines_->look_ahead(1).substr(0, 1 << 17);
    const Copied copied = copy_letter_lines(text, sequence_.room_for(text.size()));
    sequence_.resize(sequence_.view().size() + copied.written);
    has_letters_ |= copied.written > 0;
    lines_->skip(copied.read, copied.lines);
    if (copied.lines > 0) return;
  }
  in_comment_ = false;
  word_start_ = sequence_.view().size();
  lines_->read([&](std::string_view piece) { take(piece); }, [&] { end_word(); });
}

void FastaReader::take(std::string_view piece) {
  std::uint8_t kinds = 0;
  for (const char c : piece) kinds |= kind_of(c);
  while (!piece.empty() && !in_comment_) {
    const std::uint8_t kind = kind_of(piece.front());
    std::size_t length = kinds == kind && kind != other ? piece.size() : 1;
    while (kind != other && length < piece.size() && kind_of(piece[length]) == kind) ++length;
    take_run(piece.substr(0, length));
    piece.remove_prefix(length);
  }
}

/// Letters, digits, or one other character.
void FastaReader::take_run(std::string_view run) {
  const char c = run.front();
  const std::uint8_t kind = kind_of(c);
  if (kind == other) {
    in_comment_ = c == ';' || (c == '#' && word_start_ == sequence_.view().size());
    if (in_comment_ || blanks.find(c) != std::string_view::npos) return end_word();
    if (c == '>') throw Error("a '>' inside a sequence: is a line break missing before a header?");
    strange_.admit(c);
  }
  if (kind == digit && !word_digit_) word_digit_ = c;
  word_has_letters_ |= kind != digit;
  sequence_.append(run);
}

void FastaReader::end_word() {
  const std::size_t size = sequence_.view().size();
  if (word_has_letters_ && !std::exchange(has_letters_, true)) {
    sequence_.remove_prefix(word_start_);
  } else if (!word_has_letters_ && has_letters_) {
    sequence_.resize(word_start_);
  }
  const bool mixed = word_has_letters_ && word_digit_;
  has_mixed_word_ |= mixed;
  has_positions_ |= sequence_.view().size() < size;
  if (has_mixed_word_ && has_positions_) {
    throw Error(
        "this record has digits both among its letters and alone, so they may be positions or "
        "characters. "
        "Put a space after each position, or use --format lines");
  }
  if (mixed) strange_.admit(*word_digit_);
  word_start_ = sequence_.view().size();
  word_has_letters_ = false;
  word_digit_.reset();
}

}  // namespace lmsr::input
