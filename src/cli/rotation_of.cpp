#include "cli/rotation_of.hpp"

#include <algorithm>

#include "input/error.hpp"
#include "lmsr/rotation.hpp"

namespace lmsr::cli {
namespace {

using input::Format;

constexpr std::size_t piece_size = 1 << 15;

template <class R, class Less = CharacterLess>
std::size_t scan(Scanner scanner, const R& s, Less less = {}) {
  switch (scanner) {
    case Scanner::booth: return booth(s, less);
    case Scanner::duval: return duval(s, less);
    case Scanner::two_pointer: return two_pointer(s, less);
    case Scanner::fast: break;
  }
  return least_rotation(s, less);
}

bool continues_character(char byte) { return (byte & 0xC0) == 0x80; }

/// UTF-8 orders as its code points do. Ranking continuation bytes last makes the least rotation of
/// the bytes start on a character.
std::size_t scan_utf8(Scanner scanner, std::string_view text) {
  const auto rank = [](char byte) {
    return static_cast<unsigned char>(byte) + (continues_character(byte) ? 0x80 : 0);
  };
  const std::string_view before =
      text.substr(0, scan(scanner, text, [&](char a, char b) { return rank(a) < rank(b); }));
  return before.size() -
         static_cast<std::size_t>(std::ranges::count_if(before, continues_character));
}

void write_bytes(std::string_view bytes, bool utf8,
                 const std::function<void(std::string_view)>& piece) {
  while (!bytes.empty()) {
    std::size_t size = std::min(bytes.size(), piece_size);
    while (utf8 && size < bytes.size() && continues_character(bytes[size])) --size;
    piece(bytes.substr(0, size));
    bytes.remove_prefix(size);
  }
}

}  // namespace

RotationOf::RotationOf(const input::Record& record, bool both_strands, std::string& scratch)
    : record_(&record), scratch_(&scratch) {
  if (!both_strands) return;
  if (record.format == Format::ints) throw input::Error("integers have no second strand");
  complement_.emplace(record.bytes);
}

std::string_view RotationOf::comparable(bool reverse) const {
  const std::string_view bytes = record_->bytes;
  const bool folds = record_->format == Format::fasta;
  unsigned char lower_case_bit = 0;
  for (const char c : folds && !reverse ? bytes : std::string_view())
    lower_case_bit |= static_cast<unsigned char>(c & 0x20);
  if (!reverse && lower_case_bit == 0) return bytes;
  if (scratch_->capacity() < bytes.size()) std::string().swap(*scratch_);  // Frees before it grows.
  scratch_->assign(bytes);
  if (reverse) std::ranges::transform(bytes, scratch_->rbegin(), *complement_);
  if (folds) std::ranges::transform(*scratch_, scratch_->begin(), input::upper_case);
  return *scratch_;
}

Start RotationOf::least(Scanner scanner) const {
  if (record_->format == Format::ints) return {scan(scanner, record_->integers)};
  if (!record_->is_narrow()) return {scan_utf8(scanner, record_->bytes)};
  const Start forward{scan(scanner, comparable(false))};
  if (!complement_) return forward;
  const std::string_view other = comparable(true);
  const Start reverse{scan(scanner, other), true};
  const std::size_t n = other.size();
  const auto wrap = [n](std::size_t i) { return i < n ? i : i - n; };
  for (std::size_t k = 0; k < n; ++k) {
    const char own = record_->bytes[wrap(forward.offset + k)];
    const char a = record_->format == Format::fasta ? input::upper_case(own) : own;
    const char b = other[wrap(reverse.offset + k)];
    if (a != b) return a < b ? forward : reverse;
  }
  return forward;
}

Word RotationOf::symbols(bool reverse) const {
  return reverse ? to_word(comparable(true)) : record_->symbols();
}

void RotationOf::write(Start start, const std::function<void(std::string_view)>& piece) const {
  if (record_->format == Format::ints) {
    const Word& values = record_->integers;
    for (std::size_t k = 0; k < values.size(); ++k) {
      piece((k == 0 ? "" : " ") + std::to_string(values[(start.offset + k) % values.size()]));
    }
    return;
  }
  std::string_view bytes = record_->bytes;
  if (start.reverse) {
    scratch_->resize(bytes.size());
    std::ranges::transform(bytes, scratch_->rbegin(), *complement_);
    bytes = *scratch_;
  }
  const bool utf8 = !record_->is_narrow();
  const std::size_t cut = utf8 ? input::bytes_of(bytes, start.offset) : start.offset;
  write_bytes(bytes.substr(cut), utf8, piece);
  write_bytes(bytes.substr(0, cut), utf8, piece);
}

std::string RotationOf::key(Start start) const {
  std::string text;
  write(start, [&](std::string_view piece) { text += piece; });
  if (record_->format == Format::fasta)
    std::ranges::transform(text, text.begin(), input::upper_case);
  return text;
}

}  // namespace lmsr::cli
