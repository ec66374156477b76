#include "cli/inputs.hpp"

#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include "cli/output.hpp"
#include "input/files.hpp"
#include "input/read_ahead.hpp"

namespace lmsr::cli {
namespace {

using input::Format;

std::string name_of(const std::string& path) { return path == "-" ? "standard input" : path; }

/// A file so large that a second thread pays, and that cannot keep a reader waiting.
bool is_large_file(const std::string& path) {
  std::error_code error;
  const std::uintmax_t size = std::filesystem::file_size(path == "-" ? "/dev/stdin" : path, error);
  return !error && size >= 1 << 18;
}

/// Whether reading the file takes bytes from standard input.
bool is_standard_input(const std::string& path) {
  struct stat file{};
  struct stat input{};
  return path == "-" ||
         (stat(path.c_str(), &file) == 0 && fstat(STDIN_FILENO, &input) == 0 &&
          !S_ISREG(file.st_mode) && file.st_dev == input.st_dev && file.st_ino == input.st_ino);
}

void warn(const std::string& message) { complain("warning: " + message); }

}  // namespace

void Inputs::declare(Arguments& arguments, const std::string& files_help) {
  arguments.positionals("FILE", files_, files_help);
  arguments.group = "Input";
  arguments.option("--text", "STRING", "A record to use instead of files; may be repeated",
                   [this](const std::string& text) { texts_.push_back(text); });
  arguments.choice<Format>("--format", options_.format,
                           {{"lines", Format::lines},
                            {"fasta", Format::fasta},
                            {"fastq", Format::fastq},
                            {"genbank", Format::genbank},
                            {"embl", Format::embl},
                            {"csv", Format::csv},
                            {"ints", Format::ints},
                            {"words", Format::words},
                            {"bytes", Format::bytes}},
                           "How to read the input");
  if (options_.format == Format::detect)
    arguments.text("--column", "NAME|N", options_.column,
                   "The column of a CSV or TSV table that holds the strings, by name or from 1");
  arguments.flag("--raw", raw_, "Do not unpack gzip, zstd, xz or bzip2");
  arguments.group = Arguments::general;
}

std::vector<std::string> Inputs::paths() const {
  if (!texts_.empty() && !files_.empty()) throw input::Error("give files or --text, not both");
  return files_.empty() && texts_.empty() ? std::vector<std::string>{"-"} : files_;
}

void Inputs::read(const std::string& path, const input::ReadOptions& options,
                  const std::function<void(const input::Record&)>& use) const {
  input::ReadOptions chosen = options;
  chosen.decompress = !raw_;
  chosen.warn = warn;
  const auto read_records = is_large_file(path) ? input::read_records_ahead : input::read_records;
  read_records([&] { return input::open_file(path, flush); }, name_of(path), chosen, use);
}

void Inputs::each(const std::function<void(const input::Record&)>& use) const {
  if (options_.column && options_.format != Format::detect && options_.format != Format::csv)
    throw input::Error("--column is for tables, so it needs --format csv or no format");
  for (const std::string& path : paths()) read(path, options_, use);
  for (const std::string& text : texts_) read_text(text, "--text", options_, use);
}

void read_text(const std::string& text, const std::string& name, input::ReadOptions options,
               const std::function<void(const input::Record&)>& use) {
  const Format format = options.format;
  if (!options.column && (format == Format::detect || format == Format::lines || is_list(format) ||
                          format == Format::bytes))
    return use(input::record_of(text, format));
  const bool has_header = text.starts_with('>') || text.find("\n>") != std::string::npos;
  const std::string file = has_header || format != Format::fasta ? text : ">\n" + text;
  options.warn = warn;
  input::read_records([&] { return input::open_bytes(file, file.size()); }, name, options, use);
}

void Inputs::each_document(
    const std::function<void(const std::string&, const std::string&)>& use) const {
  if (options_.format != Format::lines)
    throw input::Error("--format does not apply to this command");
  for (const std::string& path : paths()) {
    std::string text;
    std::size_t line = 1;
    read(path, options_, [&](const input::Record& record) {
      input::check_record_size(text.size() + record.bytes.size(), options_.limit);
      text.append(record.line - std::exchange(line, record.line), '\n').append(record.bytes);
    });
    use(text, name_of(path));
  }
  for (const std::string& text : texts_) use(text, "--text");
}

std::string Inputs::bytes_of_other(const std::string& path) const {
  if (is_standard_input(path) && std::ranges::any_of(paths(), is_standard_input))
    throw input::Error("the pattern and the text cannot both come from standard input");
  return input::read_file(path);
}

KeptRecord Inputs::only_record_of(std::string_view bytes, const std::string& path, Format format,
                                  input::Vocabulary& vocabulary) const {
  std::optional<KeptRecord> first;
  // Text may be plain or FASTA whatever the other input is, unless it is said to be plain.
  const bool text = format == Format::fasta || options_.format == Format::detect;
  input::read_records([&] { return input::open_bytes(bytes, 1 << 17); }, name_of(path),
                      {.format = text ? Format::detect : format, .decompress = !raw_, .warn = warn},
                      [&](const input::Record& record) {
                        if (first) throw input::Error("there must be only one record");
                        first = {vocabulary.symbols_of(record), record.format == Format::fasta};
                      });
  if (!first || first->symbols.empty())
    throw input::Error(name_of(path) +
                       ": the pattern file is empty; --pattern= gives the empty pattern");
  return *std::move(first);
}

void Inputs::take_files_as_texts() {
  texts_.insert(texts_.end(), files_.begin(), files_.end());
  files_.clear();
}

Row label_of(const input::Record& record, bool json) {
  Row row{{"length", record.length}};
  if (json || record.id())
    row.insert(row.begin(), {"id", record.id() ? Verbatim{std::string(*record.id())} : Value()});
  return row;
}

}  // namespace lmsr::cli
