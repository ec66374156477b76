// Where bytes come from, and the layers that unpack them.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace lmsr::input {

class Source {
 public:
  virtual ~Source() = default;
  /// The next bytes, valid until the next call; empty at the end. Throws Error, but only after
  /// every good byte has been handed out.
  virtual std::string_view next() = 0;
  /// Everything at once without copying, where that is possible. Use it instead of `next`.
  virtual std::optional<std::string_view> whole() { return std::nullopt; }
};

using SourcePointer = std::unique_ptr<Source>;

/// A file, or standard input for "-". `before_waiting` is called before a read that may block.
SourcePointer open_file(const std::string& path, std::function<void()> before_waiting = nullptr);
/// Waits until a descriptor that does not block can be read, or written.
void wait_for(int descriptor, bool writing);
/// Bytes in memory, handed out `chunk` at a time.
SourcePointer open_bytes(std::string_view bytes, std::size_t chunk);

/// Unpacks gzip, zstd, xz or bzip2, with any number of members, and passes anything else through.
SourcePointer decompressed(SourcePointer source);
/// Unpacks gzip alone, and tells `left_packed` the name of another packing.
SourcePointer without_gzip(SourcePointer source,
                           const std::function<void(std::string_view)>& left_packed);
/// Converts UTF-16 to UTF-8, and passes anything else through.
SourcePointer as_utf8(SourcePointer source);

}  // namespace lmsr::input
