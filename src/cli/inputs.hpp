#pragma once

#include <functional>
#include <string>
#include <vector>

#include "cli/command.hpp"
#include "cli/row.hpp"
#include "input/reader.hpp"
#include "input/words.hpp"

namespace lmsr::cli {

/// A record that is kept to be compared with others.
struct KeptRecord {
  Word symbols;
  /// FASTA has no case, so whatever is compared with it must lose its own.
  bool is_fasta = false;
};

/// FILE..., standard input or --text, and how to read them.
class Inputs {
 public:
  explicit Inputs(input::Format format = input::Format::detect) { options_.format = format; }

  void declare(Arguments& arguments,
               const std::string& files_help = "Files to read; - or none is standard input");

  /// Passes on each record as soon as it is read.
  void each(const std::function<void(const input::Record&)>& use) const;
  /// Passes on each file's or --text's lines, joined again, with the name to blame for them.
  void each_document(
      const std::function<void(const std::string& text, const std::string& name)>& use) const;
  /// A pattern's file, which must not be where these inputs come from.
  [[nodiscard]] std::string bytes_of_other(const std::string& path) const;
  /// The one record in those bytes, to go with records of this format. It must not be empty.
  [[nodiscard]] KeptRecord only_record_of(std::string_view bytes, const std::string& path,
                                          input::Format format,
                                          input::Vocabulary& vocabulary) const;

  /// Refuses a record of more bytes, for a command that needs much memory for each.
  void limit_records_to(std::size_t bytes) { options_.limit = bytes; }

  /// Takes the positional arguments as strings, not as the names of files.
  void take_files_as_texts();

 private:
  void read(const std::string& path, const input::ReadOptions& options,
            const std::function<void(const input::Record&)>& use) const;
  [[nodiscard]] std::vector<std::string> paths() const;

  std::vector<std::string> files_;
  std::vector<std::string> texts_;
  input::ReadOptions options_;
  bool raw_ = false;
};

/// Passes on the records of an argument, which is one record unless it is FASTA with headers.
void read_text(const std::string& text, const std::string& name, input::ReadOptions options,
               const std::function<void(const input::Record&)>& use);

/// The fields that say which record an answer is for. For people, a missing id is left out.
Row label_of(const input::Record& record, bool json);

}  // namespace lmsr::cli
