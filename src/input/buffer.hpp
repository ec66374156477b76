#pragma once

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <new>
#include <string>
#include <string_view>

#include "input/error.hpp"

namespace lmsr::input {

/// Twice the largest human chromosome.
inline constexpr std::size_t max_record_bytes = std::size_t{1} << 29;

inline void check_record_size(std::size_t size, std::size_t limit) {
  if (size > limit)
    throw Error("the record is longer than the limit of " + std::to_string(limit) + " bytes");
}

/// A record's bytes. It grows with realloc, which moves pages where std::string would copy them,
/// so that a record never takes twice its size in memory.
class Buffer {
 public:
  explicit Buffer(std::size_t limit) : limit_(limit) {}
  Buffer(const Buffer&) = delete;
  Buffer& operator=(const Buffer&) = delete;
  ~Buffer() { std::free(data_); }

  [[nodiscard]] std::string_view view() const { return {data_, size_}; }
  void clear() { size_ = 0; }

  /// Throws Error past the limit.
  void append(std::string_view bytes) {
    if (bytes.empty()) return;
    check_record_size(size_ + bytes.size(), limit_);
    if (size_ + bytes.size() > capacity_) {
      const std::size_t capacity = std::min(limit_, 2 * (size_ + bytes.size()));
      void* const grown = std::realloc(data_, capacity);
      if (grown == nullptr) throw std::bad_alloc();
      data_ = static_cast<char*>(grown);
      capacity_ = capacity;
    }
    std::memcpy(data_ + size_, bytes.data(), bytes.size());
    size_ += bytes.size();
  }

 private:
  std::size_t limit_;
  char* data_ = nullptr;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

}  // namespace lmsr::input
