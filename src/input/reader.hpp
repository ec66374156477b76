// The one reader behind every command. docs/commands.md describes the formats.
#pragma once

#include <functional>
#include <string>

#include "input/buffer.hpp"
#include "input/record.hpp"
#include "input/source.hpp"

namespace lmsr::input {

struct ReadOptions {
  Format format = Format::detect;
  /// The column of a table that holds the strings: its name, or its number from 1.
  std::optional<std::string> column = std::nullopt;
  /// Whether packed files are unpacked.
  bool decompress = true;
  std::size_t limit = max_record_bytes;
  /// Hears of input that may not be read as its writer meant, with "NAME:LINE: " in front.
  std::function<void(const std::string&)> warn = nullptr;
};

/// "NAME:LINE: MESSAGE", without the line if that is 0.
std::string at_line(const std::string& name, std::size_t line, std::string_view message);

/// Passes each record on as soon as it is complete. It throws Error, with "NAME:LINE: " in front,
/// for bad input and for an Error, std::invalid_argument or std::length_error from `use`.
void read_records(const std::function<SourcePointer()>& open, const std::string& name,
                  const ReadOptions& options, const std::function<void(const Record&)>& use);

}  // namespace lmsr::input
