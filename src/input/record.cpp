#include "input/record.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <utf8.h>

#include <algorithm>
#include <iterator>

#include "input/error.hpp"
#include "input/numbers.hpp"
#include "input/words.hpp"

namespace lmsr::input {
namespace {

bool is_ascii(std::string_view text) {
  unsigned char bits = 0;
  for (const char c : text) bits |= static_cast<unsigned char>(c);
  return bits < 0x80;
}

}  // namespace

std::optional<std::string_view> Record::id() const {
  if (naming == Naming::none) return std::nullopt;
  if (naming == Naming::whole_header) return header;
  const std::string_view name =
      header.substr(std::min(header.find_first_not_of(" \t"), header.size()));
  return name.substr(0, name.find_first_of(" \t"));
}

Word Record::symbols() const {
  if (is_list(format)) return integers;
  if (!is_narrow()) {
    Word word;
    word.reserve(length);
    utf8::utf8to32(bytes.begin(), bytes.end(), std::back_inserter(word));
    return word;
  }
  Word word = to_word(bytes);
  if (format == Format::fasta) fold_case(word);
  return word;
}

void fold_case(Word& text) {
  for (Symbol& c : text) c = c >= 'a' && c <= 'z' ? upper_case(static_cast<char>(c)) : c;
}

Record sequence_record(std::string_view header, std::string_view letters, std::size_t line) {
  return {.format = Format::fasta,
          .bytes = letters,
          .integers = {},
          .length = letters.size(),
          .header = header,
          .naming = Naming::first_word,
          .line = line};
}

Record record_of(std::string_view text, Format format) {
  Record record;
  record.format = format == Format::detect ? Format::lines : format;
  record.bytes = text;
  record.length = format == Format::bytes ? text.size() : checked_length(text);
  if (format == Format::ints) record.integers = parse_integers(text);
  if (format == Format::words) {
    Vocabulary vocabulary;
    record.integers = vocabulary.symbols_of(record);
    vocabulary.sort({&record.integers, 1});
  }
  if (is_list(format)) record.length = record.integers.size();
  return record;
}

std::size_t checked_length(std::string_view text) {
  if (is_ascii(text)) return text.size();
  const auto* const bad = utf8::find_invalid(text.data(), text.data() + text.size());
  if (bad != text.data() + text.size()) {
    throw Error(fmt::format(
        "invalid UTF-8: byte {} is 0x{:02X}. Convert the text to UTF-8 (for example with iconv -f "
        "WINDOWS-1252 -t UTF-8, or -f UTF-16LE), or use --format bytes",
        bad - text.data() + 1, static_cast<unsigned char>(*bad)));
  }
  return static_cast<std::size_t>(utf8::unchecked::distance(text.begin(), text.end()));
}

std::size_t bytes_of(std::string_view text, std::size_t count) {
  const char* end = text.data();
  utf8::unchecked::advance(end, static_cast<std::ptrdiff_t>(count));
  return static_cast<std::size_t>(end - text.data());
}

std::string spelled(WordView symbols, Format format) {
  if (format == Format::ints) return fmt::format("{}", fmt::join(symbols, " "));
  std::string text;
  for (const Symbol c : symbols)
    utf8::append(static_cast<std::uint32_t>(c), std::back_inserter(text));
  return text;
}

}  // namespace lmsr::input
