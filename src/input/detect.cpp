#include "input/detect.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "input/codecs.hpp"
#include "input/error.hpp"
#include "input/flat_file.hpp"
#include "input/letters.hpp"
#include "input/table_header.hpp"

namespace lmsr::input {
namespace {

using namespace std::string_view_literals;

constexpr int most_titles = 8;

struct BinaryFormat {
  std::size_t offset;
  std::string_view mark;
  std::string_view name;
  std::string_view advice;
};

constexpr std::string_view from_zip =
    "Unpack it first, or pipe one file from unzip -p. Save a spreadsheet as CSV";
constexpr std::array<BinaryFormat, 9> binary_formats{{
    {0, "PK\3\4", "a zip archive", from_zip},
    {0, "PK\5\6", "a zip archive", from_zip},
    {256, "\0ustar"sv, "a tar archive", "Unpack it first, or pipe one file from tar -xOf"},
    {0, "7z\xBC\xAF", "a 7z archive", "Unpack it first"},
    {0, "\4\"M\x18", "lz4 data", "Pipe it from lz4 -dc"},
    {0, "\2!L\x18", "lz4 data", "Pipe it from lz4 -dc"},
    {0, "BAM\1", "a BAM file", "Pipe it from samtools fastq"},
    {0, "\xD0\xCF\x11\xE0", "an old Office file", "Save a spreadsheet as CSV"},
    {0, "\t\0\0\0\x0ESnapGene"sv, "a SnapGene file",
     "In SnapGene, use File > Export to save it as GenBank or FASTA"},
}};

bool is_lower_case(char c) { return upper_case(c) != c; }

/// "My plasmids" and "Motifs" could be titles, and so could a row that a spreadsheet has padded
/// with empty cells. "banana", "MEEP", "hello world" and "3,1,2" are strings.
bool could_be_title(std::string_view line) {
  if (could_be_sequence(line)) return false;
  if (",;\t:"sv.find(line.back()) != std::string_view::npos) return true;
  if (is_lower_case(line.front()) ||
      line.find_first_not_of("0123456789+-.,; \t") == std::string_view::npos)
    return false;
  const bool capitalised =
      line.front() >= 'A' && line.front() <= 'Z' && line.size() > 1 && is_lower_case(line[1]);
  return capitalised || line.find(' ') != std::string_view::npos;
}

/// Whether the lines after a header hold sequences. Anything less may well be a list of strings,
/// one of which starts with '>'.
bool holds_sequences(Preview& preview, bool titled) {
  Composition body;
  while (const std::optional<std::string> line = preview.next()) {
    if (!trimmed(*line).starts_with('>')) body.add(*line);
  }
  return body.is_nucleic(titled ? 4 : 1) || body.is_protein(titled ? 20 : 4);
}

bool has_fasta_header(Lines& lines) {
  Preview preview(lines, Lines::longest_look);
  while (const std::optional<std::string> line = preview.next()) {
    if (line->starts_with('>')) return true;
  }
  return false;
}

/// Whether a line with '+' comes before the next with '@'. A read that is cut short has neither,
/// and is known by its letters.
bool is_fastq(Lines& lines) {
  Preview preview(lines, Lines::longest_look);
  preview.next();
  Composition read;
  while (const std::optional<std::string> line = preview.next()) {
    if (line->starts_with('+')) return true;
    if (line->starts_with('@')) return false;
    read.add(*line);
  }
  return read.is_nucleic(4);
}

std::optional<Format> flat_file_from(std::string_view line) {
  if (line.starts_with("LOCUS ") || starts_release_header(line)) return Format::genbank;
  if (line.starts_with("ID   ")) return Format::embl;
  if (line.starts_with("LOCUS\u00A0") || line.starts_with("ID\u00A0\u00A0"))
    throw Error("this record has no-break spaces, as if copied from a web page; replace them");
  return std::nullopt;
}

}  // namespace

void refuse_binary_formats(Lines& lines) {
  // Every mark comes before any line ends, so this waits for no more than a line.
  std::string_view start;
  for (std::size_t count = 1; count <= 262 && start.find_first_of("\r\n") == std::string_view::npos;
       ++count)
    start = lines.look_ahead(count).substr(0, count);
  for (const BinaryFormat& format : binary_formats) {
    if (start.size() > format.offset && start.substr(format.offset).starts_with(format.mark))
      throw Error(fmt::format("this is {}. {}", format.name, format.advice));
  }
  if (const Packing* const packing = packing_of(start)) {
    throw Error(fmt::format(
        "this is still {} data: it was packed twice, or --raw was given. Unpack it first",
        packing->name));
  }
}

bool looks_like_utf16(std::string_view line) {
  line = line.substr(0, 256);
  std::array<std::size_t, 2> controls{};
  bool only_tabs = true;
  for (std::size_t k = 0; k < line.size(); ++k) {
    if (static_cast<unsigned char>(line[k]) >= ' ' || line[k] == '\x1B') continue;
    ++controls[k % 2];
    only_tabs &= line[k] == '\t';
  }
  return !only_tabs && line.size() >= 2 && 8 * std::ranges::max(controls) >= 3 * line.size();
}

Format detect_format(Lines& lines) {
  const char first = lines.first_content().value_or(' ');
  if (first == '>' || (first == ';' && has_fasta_header(lines))) return Format::fasta;
  if (first == '@' && is_fastq(lines)) return Format::fastq;
  Preview preview(lines);
  std::optional<SplitRow> header;
  for (int titles = 0; titles <= most_titles;) {
    const std::optional<std::string> text = preview.next_row();
    if (!text) break;
    const std::string_view line = trimmed(*text);
    if (const std::optional<Format> format = flat_file_from(*text)) return *format;
    if (line.starts_with('>'))
      return titles <= 1 && holds_sequences(preview, titles == 1) ? Format::fasta : Format::lines;
    const SplitRow row(*text);
    if (row.has_name || (header && header->heads(row))) return Format::csv;
    if (starts_comment(line.front())) continue;
    header = row.could_be_header() ? std::optional(row) : std::nullopt;
    if (!header && !could_be_title(*text)) break;
    ++titles;
  }
  return Format::lines;
}

}  // namespace lmsr::input
