#include "cli/inputs.hpp"

#include <fmt/format.h>

#include "cli/output.hpp"

namespace lmsr::cli {
namespace {

using input::Format;

std::string name_of(const std::string& path) { return path == "-" ? "standard input" : path; }

}  // namespace

void Inputs::declare(Arguments& arguments, const std::string& files_help) {
  arguments.positionals("FILE", files_, files_help);
  arguments.option("--text", "STRING", "A record to use instead of files; may be repeated",
                   [this](const std::string& text) { texts_.push_back(text); });
  arguments.choice<Format>("--format", options_.format,
                           {{"lines", Format::lines},
                            {"fasta", Format::fasta},
                            {"ints", Format::ints},
                            {"bytes", Format::bytes}},
                           "How to read the input");
  arguments.flag("--raw", raw_, "Do not unpack gzip");
}

std::vector<std::string> Inputs::paths() const {
  if (!texts_.empty() && !files_.empty()) throw input::Error("give files or --text, not both");
  return files_.empty() && texts_.empty() ? std::vector<std::string>{"-"} : files_;
}

void Inputs::read(const std::string& path, const input::ReadOptions& options,
                  const std::function<void(const input::Record&)>& use) const {
  input::ReadOptions chosen = options;
  chosen.decompress = !raw_;
  input::read_records([&] { return input::open_file(path, flush); }, name_of(path), chosen, use);
}

void Inputs::each(const std::function<void(const input::Record&)>& use) const {
  for (const std::string& path : paths()) {
    bool warns = options_.format == Format::detect;
    read(path, options_, [&](const input::Record& record) {
      if (warns && (record.bytes.ends_with(' ') || record.bytes.ends_with('\t'))) {
        complain(fmt::format("warning: {}:{} ends in white space, which counts as characters",
                             name_of(path), record.line));
        warns = false;
      }
      use(record);
    });
  }
  for (const std::string& text : texts_) {
    if (options_.format == Format::fasta && text.starts_with('>')) {
      input::read_records([&] { return input::open_bytes(text, text.size()); }, "--text", options_,
                          use);
    } else {
      use(input::record_of(text, options_.format));
    }
  }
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

Word Inputs::only_record_of(const std::string& path, Format format) const {
  std::optional<Word> first;
  // Text may be plain or FASTA whatever the other input is.
  const bool text = format == Format::lines || format == Format::fasta;
  read(path, {.format = text ? Format::detect : format}, [&](const input::Record& record) {
    if (first) throw input::Error("there must be only one record");
    first = record.symbols();
  });
  return first.value_or(Word());
}

void Inputs::take_files_as_texts() {
  texts_.insert(texts_.end(), files_.begin(), files_.end());
  files_.clear();
}

Row label_of(const input::Record& record, bool json) {
  Row row{{"length", record.length}};
  if (json || record.id()) row.insert(row.begin(), {"id", record.id()});
  return row;
}

}  // namespace lmsr::cli
