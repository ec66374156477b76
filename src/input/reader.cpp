#include "input/reader.hpp"

#include <fmt/format.h>

#include <utility>

#include "input/detect.hpp"
#include "input/fasta.hpp"
#include "input/fastq.hpp"
#include "input/flat_file.hpp"
#include "input/lines.hpp"
#include "input/table.hpp"
#include "input/table_header.hpp"

namespace lmsr::input {
namespace {

using Use = std::function<void(const Record&)>;

class Reader {
 public:
  Reader(const std::string& name, const ReadOptions& options, const Use& use)
      : name_(&name), options_(&options), use_(&use), buffer_(options.limit) {}

  /// The message, after the place that is being read or used.
  [[nodiscard]] std::string placed(std::string_view message) const {
    return at_line(*name_, blamed_ != 0 || !lines_ ? blamed_ : lines_->number(), message);
  }

  void read(SourcePointer source) {
    const Format named = options_->format;
    if (options_->decompress) {
      source = named == Format::bytes
                   ? without_gzip(
                         std::move(source),
                         [&](std::string_view packing) {
                           warn(fmt::format(
                               "--format bytes does not unpack {}; --raw says that this is meant",
                               packing));
                         })
                   : decompressed(std::move(source));
    }
    if (named == Format::bytes) return read_whole(*source);
    lines_.emplace(as_utf8(std::move(source)));
    if (named != Format::lines) refuse_binary_formats(*lines_);
    if (named != Format::detect) return read_text(named);
    read_text(options_->column ? Format::csv : detect_format(*lines_));
  }

 private:
  void warn(std::string_view message) const {
    if (options_->warn) options_->warn(placed(message));
  }

  void read_whole(Source& source) {
    std::optional<std::string_view> bytes = source.whole();
    if (!bytes) {
      for (std::string_view more = source.next(); !more.empty(); more = source.next())
        buffer_.append(more);
      bytes = buffer_.view();
    }
    check_record_size(bytes->size(), options_->limit);
    (*use_)(record_of(*bytes, Format::bytes));
  }

  std::string_view read_line(bool refuses_nul) {
    const auto check = [&](std::string_view piece) {
      if (refuses_nul && piece.find('\0') != std::string_view::npos) {
        throw Error(
            "a NUL byte: this may be binary (use --format bytes) or UTF-16 without a byte-order "
            "mark (save it as UTF-8). --format lines takes it as a character");
      }
      check_record_size(piece.size(), options_->limit);
    };
    if (const std::optional<std::string_view> line = lines_->read_whole()) {
      check(*line);
      return *line;
    }
    buffer_.clear();
    lines_->read([&](std::string_view piece) {
      check(piece);
      buffer_.append(piece);
    });
    return buffer_.view();
  }

  /// A first line that is a string settles the format, though the file may have been meant
  /// otherwise.
  void check_early_line(std::string_view text) {
    if (looks_like_utf16(text)) {
      throw Error(
          "this looks like UTF-16 without a byte-order mark: save it as UTF-8. --format lines "
          "takes each byte as it is");
    }
    const SplitRow row(text.substr(0, 1 << 12));
    const bool is_row = row.has_name || (std::ranges::any_of(row.cells, is_surely_nucleic) &&
                                         !std::ranges::all_of(row.cells, is_surely_nucleic));
    if (row.cells.size() > 1 && is_row && !std::exchange(warned_of_table_, true))
      warn(
          "this could be a row of a table, but each line is taken as a string. Settle it with "
          "--format csv, --column or --format lines");
  }

  void read_lines(Format format) {
    const bool guessed = options_->format == Format::detect;
    bool has_header = false;
    bool has_trailing_blank = false;
    std::size_t count = 0;
    for (; lines_->peek(); blamed_ = 0) {
      blamed_ = lines_->number();
      const std::string_view text = read_line(guessed);
      if (text.find_first_not_of(blanks) == std::string_view::npos) continue;
      if (guessed && ++count <= 2) check_early_line(text);
      if (guessed && text.front() == '>' && !std::exchange(has_header, true)) {
        warn(
            "this could be a FASTA header, but each line is taken as a string. Settle it with "
            "--format fasta or --format lines");
      }
      if (guessed && (text.back() == ' ' || text.back() == '\t') &&
          !std::exchange(has_trailing_blank, true))
        warn("the line ends in white space, which counts as characters");
      Record record = record_of(text, format);
      record.line = blamed_;
      // A row of bare separators is a spreadsheet's blank line.
      if (format != Format::ints || record.length > 0) (*use_)(record);
    }
  }

  void read_text(Format format) {
    const Warn warns = [&](const std::string& message) { warn(message); };
    const std::size_t limit = options_->limit;
    switch (format) {
      case Format::fasta: return read_sequences(FastaReader(*lines_, limit, warns));
      case Format::fastq: return read_sequences(FastqReader(*lines_, limit, warns));
      case Format::genbank: return read_sequences(FlatFileReader(*lines_, limit, warns, genbank));
      case Format::embl: return read_sequences(FlatFileReader(*lines_, limit, warns, embl));
      case Format::csv: return read_sequences(TableReader(*lines_, limit, warns, options_->column));
      default: return read_lines(format);
    }
  }

  void read_sequences(auto reader) {
    while (const std::optional<Record> record = reader.next()) {
      blamed_ = record->line;
      checked_length(record->header);
      (*use_)(*record);
      blamed_ = 0;
    }
  }

  const std::string* name_;
  const ReadOptions* options_;
  const Use* use_;
  Buffer buffer_;
  std::optional<Lines> lines_;
  std::size_t blamed_ = 0;
  bool warned_of_table_ = false;
};

}  // namespace

std::string at_line(const std::string& name, std::size_t line, std::string_view message) {
  return line == 0 ? fmt::format("{}: {}", name, message)
                   : fmt::format("{}:{}: {}", name, line, message);
}

void read_records(const std::function<SourcePointer()>& open, const std::string& name,
                  const ReadOptions& options, const Use& use) {
  Reader reader(name, options, use);
  placing_errors([&] { reader.read(open()); },
                 [&](std::string_view message) { return reader.placed(message); });
}

}  // namespace lmsr::input
