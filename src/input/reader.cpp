#include "input/reader.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "input/lines.hpp"

namespace lmsr::input {
namespace {

using Use = std::function<void(const Record&)>;

constexpr std::string_view blanks = " \t\f\v";

bool is_blank(std::string_view text) {
  return text.find_first_not_of(blanks) == std::string_view::npos;
}

/// Whether some line but the first starts with this byte.
bool has_later_line(std::string_view ahead, char start) {
  return ahead.find(std::string{'\n', start}) != std::string_view::npos ||
         ahead.find(std::string{'\r', start}) != std::string_view::npos;
}

class Reader {
 public:
  Reader(const ReadOptions& options, const Use& use)
      : options_(options), use_(&use), buffer_(options.limit) {}

  /// The line to blame for an error; 0 for none.
  [[nodiscard]] std::size_t line() const {
    return blamed_ != 0 || !lines_ ? blamed_ : lines_->number();
  }

  void read(SourcePointer source) {
    if (options_.decompress) source = decompressed(std::move(source));
    if (options_.format == Format::bytes) {
      read_whole(*source);
      return;
    }
    lines_.emplace(as_utf8(std::move(source)));
    const Format format = options_.format == Format::detect ? detect() : options_.format;
    if (format == Format::fasta) {
      read_fasta();
    } else {
      read_lines(format);
    }
  }

 private:
  void read_whole(Source& source) {
    std::optional<std::string_view> bytes = source.whole();
    if (!bytes) {
      for (std::string_view more = source.next(); !more.empty(); more = source.next())
        buffer_.append(more);
      bytes = buffer_.view();
    }
    check_record_size(bytes->size(), options_.limit);
    (*use_)(record_of(*bytes, Format::bytes));
  }

  /// The coming bytes from the first that is not white space. Blank lines before it are consumed.
  std::string_view first_content() {
    for (std::size_t count = 1; lines_->peek();) {
      const std::string_view ahead = lines_->look_ahead(count);
      const std::size_t first = ahead.find_first_not_of(blanks);
      if (first == std::string_view::npos && ahead.size() >= count && count <= longest_look) {
        count = 2 * ahead.size();
      } else if (first != std::string_view::npos &&
                 (ahead[first] == '\n' || ahead[first] == '\r')) {
        lines_->read([](std::string_view) {});
        count = 1;
      } else {
        return ahead.substr(std::min(first, ahead.size()));
      }
    }
    return {};
  }

  Format detect() {
    const std::string_view content = first_content();
    const char first = content.empty() ? ' ' : content.front();
    if (first == '>') return Format::fasta;
    if (first == ';' && has_later_line(lines_->look_ahead(longest_look), '>')) return Format::fasta;
    if (first == '@' && has_later_line(lines_->look_ahead(longest_look), '+')) refuse("FASTQ");
    if (first == 'L' && starts_with("LOCUS ")) refuse("GenBank");
    if (first == 'I' && starts_with("ID   ")) refuse("EMBL");
    refuses_nul_ = true;
    return Format::lines;
  }

  /// Whether the next line starts so. It waits for no more than that line.
  bool starts_with(std::string_view start) {
    for (std::size_t count = 1; count <= start.size(); ++count) {
      if (!lines_->look_ahead(count).starts_with(start.substr(0, count))) return false;
    }
    return true;
  }

  [[noreturn]] static void refuse(std::string_view format) {
    throw Error(fmt::format(
        "this looks like {}, which lmsr does not read. Convert it to FASTA, or use --format "
        "lines to take each line as a string",
        format));
  }

  void read_lines(Format format) {
    while (lines_->peek()) {
      const std::size_t line = lines_->number();
      buffer_.clear();
      lines_->read([&](std::string_view piece) {
        if (refuses_nul_ && piece.find('\0') != std::string_view::npos) {
          throw Error(
              "a NUL byte: this may be binary (use --format bytes) or UTF-16 without a byte-order "
              "mark (save it as UTF-8). --format lines takes it as a character");
        }
        buffer_.append(piece);
      });
      if (!is_blank(buffer_.view())) hand_over(format, line, {});
    }
  }

  void read_fasta() {
    Buffer header(options_.limit);
    std::size_t header_line = 0;
    for (std::string_view content = first_content(); !content.empty(); content = first_content()) {
      const char first = content.front();
      if (first == '>') {
        if (header_line != 0) hand_over(Format::fasta, header_line, header.view());
        header_line = lines_->number();
        header.clear();
        buffer_.clear();
        lines_->read([&](std::string_view piece) { header.append(piece); });
      } else if (first == ';') {
        lines_->read([](std::string_view) {});
      } else if (header_line == 0) {
        throw Error("a FASTA file must start with a '>' header");
      } else {
        lines_->read([&](std::string_view piece) { append_letters(piece); });
      }
    }
    if (header_line != 0) hand_over(Format::fasta, header_line, header.view());
  }

  void append_letters(std::string_view piece) {
    const auto is_odd = [](char c) { return c <= ' ' || c > '~' || c == '>'; };
    bool any_odd = false;
    for (const char c : piece) any_odd |= is_odd(c);
    if (!any_odd) {
      buffer_.append(piece);
      return;
    }
    for (const char& c : piece) {
      if (!is_odd(c)) {
        buffer_.append({&c, 1});
      } else if (c == '>') {
        throw Error("a '>' inside a sequence: is a line break missing before a header?");
      } else if (!is_blank({&c, 1})) {
        throw Error(fmt::format("byte 0x{:02X} in a FASTA sequence, which must be printable ASCII",
                                static_cast<unsigned char>(c)));
      }
    }
  }

  void hand_over(Format format, std::size_t line, std::string_view header) {
    blamed_ = line;
    Record record = record_of(buffer_.view(), format);
    record.line = line;
    if (format == Format::fasta) {
      checked_length(header);
      record.header = header.substr(header.find('>') + 1);
    }
    // A row of bare separators is a spreadsheet's blank line.
    if (format != Format::ints || record.length > 0) (*use_)(record);
    blamed_ = 0;
  }

  /// How far detection looks, which is past the first read of any FASTQ file.
  static constexpr std::size_t longest_look = 1 << 23;

  ReadOptions options_;
  const Use* use_;
  Buffer buffer_;
  std::optional<Lines> lines_;
  std::size_t blamed_ = 0;
  bool refuses_nul_ = false;
};

}  // namespace

void read_records(const std::function<SourcePointer()>& open, const std::string& name,
                  const ReadOptions& options, const Use& use) {
  Reader reader(options, use);
  const auto placed = [&](const std::exception& error) {
    const std::string line = reader.line() == 0 ? "" : fmt::format(":{}", reader.line());
    return Error(fmt::format("{}{}: {}", name, line, error.what()));
  };
  try {
    reader.read(open());
  } catch (const Error& error) {
    throw placed(error);
  } catch (const std::invalid_argument& error) {
    throw placed(error);
  } catch (const std::length_error& error) {
    throw placed(error);
  }
}

}  // namespace lmsr::input
