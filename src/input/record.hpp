#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "lmsr/word.hpp"

namespace lmsr::input {

enum class Format : std::uint8_t {
  detect,
  lines,
  fasta,
  ints,
  bytes,
  fastq,
  genbank,
  embl,
  csv,
  words
};

/// Whether a record's characters are numbers or words, and so are written as a list.
constexpr bool is_list(Format format) { return format == Format::ints || format == Format::words; }

/// Which part of a record's header is its id.
enum class Naming : std::uint8_t { none, first_word, whole_header };

/// One string of the input. Its views last until the reader moves on.
struct Record {
  /// `fasta` stands for every format of sequences, and for tables.
  Format format = Format::lines;
  /// UTF-8 for lines, letters in their own case for FASTA, and anything for bytes.
  std::string_view bytes;
  /// The string of a record in the format `ints`. For `words`, each word's rank within the record.
  Word integers;
  /// The string's length in characters.
  std::size_t length = 0;
  /// A FASTA header, without its '>'.
  std::string_view header;
  Naming naming = Naming::none;
  /// The line on which the record starts, or 0 if it has none.
  std::size_t line = 0;

  [[nodiscard]] std::optional<std::string_view> id() const;
  /// Whether each character is one of `bytes`.
  [[nodiscard]] bool is_narrow() const { return !is_list(format) && length == bytes.size(); }
  /// The characters as they compare, which for FASTA is in upper case.
  [[nodiscard]] Word symbols() const;
};

/// FASTA has no case, so text that is compared with it loses its own.
void fold_case(Word& text);

/// A sequence of ASCII letters, which the first word of its header names.
Record sequence_record(std::string_view header, std::string_view letters, std::size_t line);

/// The record that this text is, as a line, integers or bytes. Throws Error if it is none.
Record record_of(std::string_view text, Format format);

/// Throws Error, which names the way out, unless the text is UTF-8. Returns its code points'
/// number.
std::size_t checked_length(std::string_view text);

/// How many bytes the first `count` code points of valid UTF-8 take.
std::size_t bytes_of(std::string_view text, std::size_t count);

/// Symbols of a record in this format, written out again.
std::string spelled(WordView symbols, Format format);

/// Whether a FASTA line that starts with this character is a comment.
constexpr bool starts_comment(char c) { return c == ';' || c == '#'; }

constexpr char upper_case(char c) {
  return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
}

}  // namespace lmsr::input
