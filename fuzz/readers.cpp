// The readers of files, each held against a second route to the same records.
#include <bzlib.h>
#include <lzma.h>
#include <zstd.h>
#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <array>

#include "check/display.hpp"
#include "fuzz/finding.hpp"
#include "fuzz/targets.hpp"
#include "input/read_ahead.hpp"

namespace lmsr::fuzz {
namespace {

using detail::printable;

struct Reading {
  /// The records and warnings that were read, each on a line of its own.
  std::string records;
  bool refused = false;
};

Reading read(std::string_view bytes, std::size_t chunk, input::ReadOptions options,
             bool ahead = false) {
  Reading reading;
  options.warn = [&](const std::string& message) { reading.records += message + '\n'; };
  try {
    (ahead ? input::read_records_ahead : input::read_records)(
        [&] { return input::open_bytes(bytes, chunk); }, "input", options,
        [&](const input::Record& record) {
          const Word symbols = record.symbols();
          expect("a record's length", printable(bytes), symbols.size(), record.length);
          reading.records +=
              fmt::format("{} {} {}\n", record.line, record.id().value_or(""), shown(symbols));
        });
  } catch (const input::Error&) {
    reading.refused = true;
  }
  return reading;
}

void expect_same(std::string_view what, std::string_view text, const Reading& one,
                 const Reading& other) {
  expect(what, printable(text), one.refused, other.refused);
  // A record past the limit may be refused before or after a warning about it.
  const std::size_t common =
      one.refused ? std::min(one.records.size(), other.records.size()) : std::string::npos;
  expect(what, printable(text), one.records.substr(0, common), other.records.substr(0, common));
}

/// Packs the text with zlib, which the reader does not use. The header gets any of its optional
/// fields.
std::size_t gzip(std::string& text, std::string& out, std::size_t fields) {
  z_stream stream{};
  constexpr int small_gzip_window = 16 + 9;
  deflateInit2(&stream, Z_BEST_SPEED, Z_DEFLATED, small_gzip_window, 1, Z_DEFAULT_STRATEGY);
  std::array<Bytef, 100> name{};
  std::fill_n(name.begin(), 90, 'n');
  gz_header header{};
  header.extra = (fields & 1) != 0 ? name.data() : nullptr;
  header.extra_len = 6;
  header.name = (fields & 2) != 0 ? name.data() : nullptr;
  header.comment = (fields & 4) != 0 ? name.data() : nullptr;
  header.hcrc = (fields & 8) != 0 ? 1 : 0;
  deflateSetHeader(&stream, &header);
  stream.next_in = reinterpret_cast<const Bytef*>(text.data());
  stream.avail_in = static_cast<uInt>(text.size());
  stream.next_out = reinterpret_cast<Bytef*>(out.data());
  stream.avail_out = static_cast<uInt>(out.size());
  deflate(&stream, Z_FINISH);
  deflateEnd(&stream);
  return stream.total_out;
}

std::string member(std::size_t packing, std::string text, std::size_t fields) {
  std::string out(2 * text.size() + 700, '\0');
  std::size_t size = 0;
  if (packing == 0) {
    size = gzip(text, out, fields);
  } else if (packing == 1) {
    size = ZSTD_compress(out.data(), out.size(), text.data(), text.size(), 1);
  } else if (packing == 2) {
    // NOLINTNEXTLINE(bugprone-invalid-enum-default-initialization): the preset fills it.
    lzma_options_lzma small{};
    lzma_lzma_preset(&small, 0);
    small.dict_size = LZMA_DICT_SIZE_MIN;
    std::array<lzma_filter, 2> filters{{{LZMA_FILTER_LZMA2, &small}, {LZMA_VLI_UNKNOWN, nullptr}}};
    if (lzma_stream_buffer_encode(filters.data(), LZMA_CHECK_CRC32, nullptr,
                                  reinterpret_cast<const std::uint8_t*>(text.data()), text.size(),
                                  reinterpret_cast<std::uint8_t*>(out.data()), &size,
                                  out.size()) != LZMA_OK)
      throw std::logic_error("xz could not pack");
  } else {
    auto room = static_cast<unsigned>(out.size());
    BZ2_bzBuffToBuffCompress(out.data(), &room, text.data(), static_cast<unsigned>(text.size()), 1,
                             0, 0);
    size = room;
  }
  return out.substr(0, size);
}

/// A line of this sequence's letters, among what a reader must drop.
std::string decorated(std::string_view letters, ByteChoices& choices) {
  constexpr std::array<std::string_view, 6> before{"", "", "", "61 ", "\t", "  7\t"};
  constexpr std::array<std::string_view, 8> after{"",  "",          "",       " 120",
                                                  " ", "; a >note", " # 1 x", ";"};
  std::string line(letters);
  if (choices.below(4) == 3) line.insert(choices.below(line.size() + 1), " ");
  line.insert(0, before[choices.below(before.size())]);
  return line += after[choices.below(after.size())];
}

}  // namespace

// Neither the size of the reads, the kind of line ending nor a second thread changes the records.
void reader(Bytes bytes) {
  ByteChoices choices(bytes);
  const auto format = static_cast<input::Format>(choices.below(9));
  const std::size_t chunk = 1 + choices.below(7);
  const Bytes rest = choices.rest();
  const std::string text(rest.begin(), rest.end());
  const input::ReadOptions options{.format = format, .limit = 200};
  const Reading whole = read(text, text.size() + 1, options);
  expect_same("reading in small pieces", text, whole, read(text, chunk, options, chunk == 7));
  const auto is_plain = [](char c) { return c == '\n' || (c >= ' ' && c <= '~'); };
  if (format == input::Format::bytes || !std::ranges::all_of(text, is_plain)) return;
  for (const std::string_view ending : {"\r\n", "\r"}) {
    std::string other;
    for (const char& c : text) other += c == '\n' ? ending : std::string_view(&c, 1);
    expect_same("another line ending", text, whole, read(other, chunk, options));
  }
}

// However a sequence is wrapped, numbered and annotated, its letters come back.
void fasta(Bytes bytes) {
  ByteChoices choices(bytes);
  const std::size_t chunk = choices.below(2) == 0 ? 1 << 12 : 1 + choices.below(200);
  const std::string_view ending = std::array{"\n", "\r\n", "\r"}[choices.below(3)];
  std::string text;
  std::size_t lines = 0;
  const auto add_line = [&](std::string_view line) {
    text.append(line).append(ending);
    ++lines;
  };
  if (choices.below(2) == 1) add_line("# made by a program");
  std::string right;
  for (std::size_t records = 1 + choices.below(3); records > 0; --records) {
    add_line(">id more");
    static const Word nucleotides = to_word("ACGTacgtN");
    Word word = detail::structured_word(choices, nucleotides, 400);
    if (choices.below(4) == 3) word.push_back('-');
    const std::string letters(word.begin(), word.end());
    input::fold_case(word);
    right += fmt::format("{} id {}\n", lines, shown(word));
    const std::size_t width = 1 + choices.below(150);
    for (std::size_t from = 0; from < letters.size(); from += width) {
      if (choices.below(8) == 7) add_line(std::array{"", "#x", " ; y", "10 20"}[choices.below(4)]);
      add_line(decorated(std::string_view(letters).substr(from, width), choices));
    }
  }
  expect("the records", printable(text), right, read(text, chunk, {}).records);
}

// Packing in two members changes no record, and a cut is refused. Damage must only not crash.
void packed(Bytes bytes) {
  ByteChoices choices(bytes);
  const std::size_t packing = choices.below(4);
  const std::size_t chunk = 1 + choices.below(2) * 1000 + choices.below(9);
  const std::size_t fields = choices.below(16);
  const std::size_t place = choices.below(256);
  const Bytes rest = choices.rest();
  const std::string text = "ab\n" + std::string(rest.begin(), rest.end());
  const input::ReadOptions options{.limit = 200};
  const std::string first = member(packing, text.substr(0, text.size() / 2), fields);
  std::string both = first + member(packing, text.substr(text.size() / 2), fields);
  expect_same("unpacking", text, read(text, chunk, options), read(both, chunk, options));
  const std::size_t cut = first.size() + 1 + place % (both.size() - first.size() - 1);
  expect("a cut is refused", printable(text), true,
         read(both.substr(0, cut), chunk, options).refused);
  both[place % both.size()] = text.back();
  static_cast<void>(read(both, chunk, options));
}

}  // namespace lmsr::fuzz
