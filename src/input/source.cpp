#include "input/source.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>
#include <utf8.h>

#include <algorithm>
#include <cerrno>
#include <iterator>
#include <system_error>
#include <utility>

#include "input/codecs.hpp"
#include "input/error.hpp"

namespace lmsr::input {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t chunk_size = 1 << 17;

[[noreturn]] void fail_with_errno(std::string_view action) {
  throw Error(std::string(action) + ": " + std::generic_category().message(errno));
}

class File final : public Source {
 public:
  File(const std::string& path, std::function<void()> before_waiting)
      : descriptor_(path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY)),
        before_waiting_(std::move(before_waiting)) {
    if (descriptor_ < 0) fail_with_errno("cannot open it");
    struct stat status{};
    if (fstat(descriptor_, &status) == 0 && S_ISREG(status.st_mode)) {
      before_waiting_ = nullptr;
      if (lseek(descriptor_, 0, SEEK_CUR) == 0) size_ = static_cast<std::size_t>(status.st_size);
    }
  }
  File(const File&) = delete;
  File& operator=(const File&) = delete;
  ~File() override {
    if (mapping_ != MAP_FAILED) munmap(mapping_, size_);
    close(descriptor_);
  }

  std::string_view next() override {
    if (before_waiting_) before_waiting_();
    while (true) {
      const ssize_t count = read(descriptor_, buffer_.data(), buffer_.size());
      if (count >= 0) return {buffer_.data(), static_cast<std::size_t>(count)};
      if (errno != EINTR && errno != EAGAIN) fail_with_errno("cannot read it");
      wait_for(descriptor_, false);
    }
  }

  std::optional<std::string_view> whole() override {
    if (size_ > chunk_size) mapping_ = mmap(nullptr, size_, PROT_READ, MAP_PRIVATE, descriptor_, 0);
    if (mapping_ == MAP_FAILED) return std::nullopt;
    return std::string_view(static_cast<const char*>(mapping_), size_);
  }

 private:
  int descriptor_;
  std::function<void()> before_waiting_;
  std::string buffer_ = std::string(chunk_size, '\0');
  std::size_t size_ = 0;
  void* mapping_ = MAP_FAILED;
};

class Bytes final : public Source {
 public:
  Bytes(std::string_view bytes, std::size_t chunk) : rest_(bytes), chunk_(chunk) {}

  std::string_view next() override {
    const std::string_view part = rest_.substr(0, chunk_);
    rest_.remove_prefix(part.size());
    return part;
  }

 private:
  std::string_view rest_;
  std::size_t chunk_;
};

/// Lets the first bytes be looked at before they are handed out.
class Peeked final : public Source {
 public:
  static constexpr std::size_t signature_size = 10;

  explicit Peeked(SourcePointer source) : source_(std::move(source)) {
    // A whole short line is enough, so that a program that waits for its answer gets one.
    while (start_.size() < signature_size && !has_line() && !ended_) {
      const std::string_view more = source_->next();
      start_ += more;
      ended_ = more.empty();
    }
  }

  /// The first bytes, up to a line's end, however they arrived.
  [[nodiscard]] std::string_view signature() const {
    return std::string_view(start_).substr(0, std::min(start_.find('\n'), signature_size - 1) + 1);
  }

  std::string_view next() override {
    if (!std::exchange(started_, true)) return start_;
    return ended_ ? std::string_view() : source_->next();
  }
  std::optional<std::string_view> whole() override { return source_->whole(); }

 private:
  /// A CR may also be the first byte of UTF-16, which takes four to tell.
  [[nodiscard]] bool has_line() const {
    return start_.find_first_of(start_.size() < 4 ? "\n" : "\r\n") != std::string::npos;
  }

  SourcePointer source_;
  std::string start_;
  bool started_ = false;
  bool ended_ = false;
};

class Unpacked final : public Source {
 public:
  Unpacked(SourcePointer source, const Packing& packing)
      : source_(std::move(source)), name_(packing.name), codec_(packing.codec()) {}

  std::string_view next() override {
    using enum Codec::State;
    std::span<char> room(buffer_);
    while (room.size() == buffer_.size()) {
      if (state_ == damaged) throw Error(fmt::format("the {} data is damaged", name_));
      if (state_ == too_large)
        throw Error(fmt::format("the {} data needs over 1 GiB to unpack; unpack it first", name_));
      if (pending_.empty() && !may_hold_output_) {
        pending_ = source_->next();
        if (pending_.empty() && state_ == inside_member)
          throw Error(fmt::format("the {} data is cut short", name_));
        if (pending_.empty() && codec_->awaits_end_marker())
          throw Error("the bgzip data is cut short: it lacks its end marker");
        if (pending_.empty()) return {};
      }
      // Tape archivers pad the last member with zeros.
      if (state_ == after_member)
        pending_.remove_prefix(std::min(pending_.find_first_not_of('\0'), pending_.size()));
      if (state_ == inside_member || !pending_.empty()) state_ = codec_->unpack(pending_, room);
      may_hold_output_ = state_ == inside_member && room.empty();
    }
    return {buffer_.data(), buffer_.size() - room.size()};
  }

 private:
  SourcePointer source_;
  std::string_view name_;
  std::unique_ptr<Codec> codec_;
  Codec::State state_ = Codec::State::after_member;
  std::string_view pending_;
  std::string buffer_ = std::string(chunk_size, '\0');
  bool may_hold_output_ = false;
};

class Utf16 final : public Source {
 public:
  Utf16(SourcePointer source, bool big_endian)
      : source_(std::move(source)), big_endian_(big_endian) {}

  std::string_view next() override {
    text_.clear();
    while (text_.empty()) {
      if (invalid_) throw Error("invalid UTF-16: a surrogate without its partner");
      const std::string_view more = source_->next();
      if (more.empty() && !bytes_.empty())
        throw Error("invalid UTF-16: it ends inside a character");
      if (more.empty()) break;
      bytes_ += more;
      convert();
    }
    return text_;
  }

 private:
  void convert() {
    std::u16string units(bytes_.size() / 2, u'\0');
    for (std::size_t i = 0; i < units.size(); ++i) {
      const auto byte = [&](bool second) {
        return static_cast<unsigned char>(bytes_[2 * i + (second ? 1 : 0)]);
      };
      units[i] = static_cast<char16_t>((byte(!big_endian_) << 8) | byte(big_endian_));
    }
    const bool awaits_partner = !units.empty() && (units.back() & 0xFC00) == 0xD800;
    if (awaits_partner) units.pop_back();
    bytes_.erase(0, 2 * units.size());
    try {
      utf8::utf16to8(units.begin(), units.end(), std::back_inserter(text_));
    } catch (const utf8::exception&) {
      invalid_ = true;
    }
  }

  SourcePointer source_;
  bool big_endian_;
  std::string bytes_;
  std::string text_;
  bool invalid_ = false;
};

}  // namespace

SourcePointer open_file(const std::string& path, std::function<void()> before_waiting) {
  return std::make_unique<File>(path, std::move(before_waiting));
}

void wait_for(int descriptor, bool writing) {
  pollfd request{
      .fd = descriptor, .events = writing ? short{POLLOUT} : short{POLLIN}, .revents = 0};
  poll(&request, 1, -1);
}

SourcePointer open_bytes(std::string_view bytes, std::size_t chunk) {
  return std::make_unique<Bytes>(bytes, chunk);
}

SourcePointer decompressed(SourcePointer source) {
  auto peeked = std::make_unique<Peeked>(std::move(source));
  const Packing* const packing = packing_of(peeked->signature());
  if (packing == nullptr) return peeked;
  return std::make_unique<Unpacked>(std::move(peeked), *packing);
}

SourcePointer without_gzip(SourcePointer source,
                           const std::function<void(std::string_view)>& left_packed) {
  auto peeked = std::make_unique<Peeked>(std::move(source));
  const Packing* const packing = packing_of(peeked->signature());
  if (packing == nullptr) return peeked;
  if (packing->name == "gzip") return std::make_unique<Unpacked>(std::move(peeked), *packing);
  left_packed(packing->name);
  return peeked;
}

SourcePointer as_utf8(SourcePointer source) {
  auto peeked = std::make_unique<Peeked>(std::move(source));
  const std::string_view start = peeked->signature().substr(0, 4);
  if (start == "\xFF\xFE\0\0"sv || start == "\0\0\xFE\xFF"sv) {
    throw Error("this is UTF-32; save it as UTF-8 or UTF-16");
  }
  // Without a byte-order mark, two Latin-1 characters give UTF-16 away.
  const auto zeros_at = [&](std::size_t i) {
    return start.size() == 4 && start[i] == 0 && start[i + 2] == 0 && start[1 - i] != 0 &&
           start[3 - i] != 0;
  };
  const bool big_endian = start.starts_with("\xFE\xFF") || zeros_at(0);
  if (!big_endian && !start.starts_with("\xFF\xFE") && !zeros_at(1)) return peeked;
  return std::make_unique<Utf16>(std::move(peeked), big_endian);
}

}  // namespace lmsr::input
