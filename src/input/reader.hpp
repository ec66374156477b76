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
  /// Whether gzip is unpacked.
  bool decompress = true;
  std::size_t limit = max_record_bytes;
};

/// Passes each record on as soon as it is complete. It throws Error, with "NAME:LINE: " in front,
/// for bad input and for an Error, std::invalid_argument or std::length_error from `use`.
void read_records(const std::function<SourcePointer()>& open, const std::string& name,
                  const ReadOptions& options, const std::function<void(const Record&)>& use);

}  // namespace lmsr::input
