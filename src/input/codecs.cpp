#include "input/codecs.hpp"

#include <bzlib.h>
#include <isa-l/igzip_lib.h>
#include <lzma.h>
#include <zstd.h>
#include <zstd_errors.h>

#include <new>
#include <string>
#include <type_traits>
#include <utility>

namespace lmsr::input {
namespace {

/// Calls `step` on a stream of zlib's shape. None of these libraries writes to its input.
template <class Stream>
auto stepped(Stream& stream, std::string_view& in, std::span<char>& out, const auto& step) {
  stream.next_in = reinterpret_cast<decltype(stream.next_in)>(const_cast<char*>(in.data()));
  stream.avail_in = static_cast<decltype(stream.avail_in)>(in.size());
  stream.next_out = reinterpret_cast<decltype(stream.next_out)>(out.data());
  stream.avail_out = static_cast<decltype(stream.avail_out)>(out.size());
  const auto status = step(&stream);
  in.remove_prefix(in.size() - stream.avail_in);
  out = out.last(stream.avail_out);
  return status;
}

class Gzip final : public Codec {
 public:
  Gzip() { isal_inflate_init(&stream_); }

  State unpack(std::string_view& in, std::span<char>& out) override {
    if (!past_header_) return read_header(in, out);
    const auto inflate = [given = in.size()](inflate_state* s) {
      const int status = isal_inflate(s);
      if (s->avail_in <= given) return status;
      s->avail_in = 0;  // On some damage, ISA-L 2.30 counts its input down past zero.
      return ISAL_INVALID_BLOCK;
    };
    if (stepped(stream_, in, out, inflate) < 0) return State::damaged;
    past_header_ = stream_.block_state != ISAL_BLOCK_FINISH;
    return past_header_ ? State::inside_member : State::after_member;
  }

  [[nodiscard]] bool awaits_end_marker() const override { return in_bgzip_block_; }

 private:
  /// bgzip notes each member's size in its header, and ends a file with an empty one of 28 bytes.
  static bool starts_bgzip_block(std::string_view header) {
    using namespace std::string_view_literals;
    const bool has_extra_field = (header[3] & 4) != 0 && header.size() >= 18;
    return has_extra_field && header.substr(10, 6) == "\6\0BC\2\0"sv &&
           header.substr(16, 2) != "\x1B\0"sv;
  }

  /// ISA-L 2.30 misreads a header that arrives in parts, so it gets the header whole.
  State read_header(std::string_view& in, std::span<char> out) {
    const std::string_view more = in.substr(0, header_.size() + 64);
    header_ += more;
    const std::string_view magic = "\x1F\x8B\x08";
    if (!header_.starts_with(magic.substr(0, header_.size())) || header_.size() > 1 << 20)
      return State::damaged;
    isal_inflate_reset(&stream_);
    isal_gzip_header fields{};
    std::string_view unread = header_;
    const int status = stepped(stream_, unread, out,
                               [&](inflate_state* s) { return isal_read_gzip_header(s, &fields); });
    if (status < 0) return State::damaged;
    in.remove_prefix(more.size() - unread.size());
    past_header_ = status == ISAL_DECOMP_OK;
    if (past_header_) in_bgzip_block_ = starts_bgzip_block(std::exchange(header_, {}));
    stream_.crc_flag = ISAL_GZIP_NO_HDR_VER;
    return State::inside_member;
  }

  inflate_state stream_{};
  std::string header_;
  bool past_header_ = false;
  bool in_bgzip_block_ = false;
};

class Zstd final : public Codec {
 public:
  Zstd() {
    if (!stream_) throw std::bad_alloc();
    ZSTD_DCtx_setParameter(stream_.get(), ZSTD_d_windowLogMax, most_codec_bits);
  }

  State unpack(std::string_view& in, std::span<char>& out) override {
    ZSTD_inBuffer from{in.data(), in.size(), 0};
    ZSTD_outBuffer to{out.data(), out.size(), 0};
    const std::size_t status = ZSTD_decompressStream(stream_.get(), &to, &from);
    in.remove_prefix(from.pos);
    out = out.subspan(to.pos);
    if (ZSTD_getErrorCode(status) == ZSTD_error_frameParameter_windowTooLarge)
      return State::too_large;
    if (ZSTD_isError(status) != 0) return State::damaged;
    return status == 0 ? State::after_member : State::inside_member;
  }

 private:
  std::unique_ptr<ZSTD_DCtx, decltype(&ZSTD_freeDCtx)> stream_{ZSTD_createDCtx(), ZSTD_freeDCtx};
};

class Xz final : public Codec {
 public:
  Xz() { start(); }
  Xz(const Xz&) = delete;
  Xz& operator=(const Xz&) = delete;
  ~Xz() override { lzma_end(&stream_); }

  State unpack(std::string_view& in, std::span<char>& out) override {
    switch (stepped(stream_, in, out, [](lzma_stream* s) { return lzma_code(s, LZMA_RUN); })) {
      case LZMA_OK:
      case LZMA_BUF_ERROR: return State::inside_member;
      case LZMA_STREAM_END: start(); return State::after_member;
      case LZMA_MEM_ERROR:
      case LZMA_MEMLIMIT_ERROR: return State::too_large;
      default: return State::damaged;
    }
  }

 private:
  void start() {
    if (lzma_stream_decoder(&stream_, 1U << most_codec_bits, 0) != LZMA_OK) throw std::bad_alloc();
  }

  lzma_stream stream_{};
};

class Bzip2 final : public Codec {
 public:
  Bzip2() { start(); }
  Bzip2(const Bzip2&) = delete;
  Bzip2& operator=(const Bzip2&) = delete;
  ~Bzip2() override { BZ2_bzDecompressEnd(&stream_); }

  State unpack(std::string_view& in, std::span<char>& out) override {
    const int status = stepped(stream_, in, out, BZ2_bzDecompress);
    if (status != BZ_STREAM_END) return status == BZ_OK ? State::inside_member : State::damaged;
    BZ2_bzDecompressEnd(&stream_);
    start();
    return State::after_member;
  }

 private:
  void start() {
    if (BZ2_bzDecompressInit(&stream_, 0, 0) != BZ_OK) throw std::bad_alloc();
  }

  bz_stream stream_{};
};

template <class Kind>
const Packing* packing(std::string_view name) {
  static const Packing kind{name,
                            []() -> std::unique_ptr<Codec> { return std::make_unique<Kind>(); }};
  return &kind;
}

}  // namespace

const Packing* packing_of(std::string_view start) {
  const auto has = [&](std::size_t at, std::string_view mark) {
    return start.size() > at && start.substr(at).starts_with(mark);
  };
  if (has(0, "\x1F\x8B\x08")) return packing<Gzip>("gzip");
  const bool skippable_frame = has(1, "*M\x18") && (start[0] & 0xF0) == 0x50;
  if (has(0, "\x28\xB5\x2F\xFD") || skippable_frame) return packing<Zstd>("zstd");
  if (has(0, "\3757zXZ")) return packing<Xz>("xz");
  if (has(0, "BZh") && (has(4, "1AY&SY") || has(4, "\x17rE8P\x90"))) return packing<Bzip2>("bzip2");
  return nullptr;
}

}  // namespace lmsr::input
