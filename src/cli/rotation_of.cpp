#include "cli/rotation_of.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <future>

#include "input/error.hpp"
#include "input/words.hpp"
#include "lmsr/rotation.hpp"

namespace lmsr::cli {
namespace {

using input::Format;

constexpr std::size_t piece_size = 1 << 15;

template <class R, class Less = CharacterLess>
std::size_t scan(Scanner scanner, Order order, const R& s, Less less = {}) {
  if (scanner == Scanner::fast)
    return order == Order::least ? least_rotation(s, less) : greatest_rotation(s, less);
  const auto by = [&](auto before) {
    if (scanner == Scanner::booth) return booth(s, before);
    return scanner == Scanner::duval ? duval(s, before) : two_pointer(s, before);
  };
  return order == Order::least ? by(less) : by([&](auto a, auto b) { return less(b, a); });
}

/// The better of a start in the record and a start in its image. The two functions give the
/// characters of each, as they compare.
Start better(Order order, std::size_t n, std::size_t own, std::size_t other, const auto& own_at,
             const auto& other_at) {
  const auto wrap = [n](std::size_t i) { return i < n ? i : i - n; };
  for (std::size_t k = 0; k < n; ++k) {
    const auto a = own_at(wrap(own + k));
    const auto b = other_at(wrap(other + k));
    if (a != b)
      return CharacterLess()(b, a) == (order == Order::least) ? Start{other, true} : Start{own};
  }
  return {own};
}

/// Calls work(from, count) so as to cover [0, n), on two cores if n is large.
void in_parts(std::size_t n, const auto& work) {
  if (n < 1 << 22) return work(0, n);
  std::future second = std::async(std::launch::async, [&] { work(n / 2, n - n / 2); });
  work(0, n / 2);
  second.get();
}

bool continues_character(char byte) { return (byte & 0xC0) == 0x80; }

void write_bytes(std::string_view bytes, bool utf8, RotationOf::Pieces piece) {
  while (!bytes.empty()) {
    std::size_t size = std::min(bytes.size(), piece_size);
    while (utf8 && size < bytes.size() && continues_character(bytes[size])) --size;
    piece(bytes.substr(0, size));
    bytes.remove_prefix(size);
  }
}

}  // namespace

RotationOf::RotationOf(const input::Record& record, Order order, Symmetry symmetry,
                       input::Buffer& scratch)
    : record_(&record), order_(order), symmetry_(symmetry), scratch_(&scratch) {
  if (symmetry != Symmetry::reverse_complement) return;
  if (is_list(record.format))
    throw input::Error(record.format == Format::ints ? "integers have no second strand"
                                                     : "words have no second strand");
  complement_.emplace(record.bytes);
}

std::string_view RotationOf::upper_cased() const {
  const std::string_view bytes = record_->bytes;
  unsigned char bits = 0;
  for (std::size_t from = 0; from < bytes.size() && (bits & ('a' - 'A')) == 0; from += piece_size) {
    for (const char c : bytes.substr(from, piece_size)) bits |= static_cast<unsigned char>(c);
  }
  if ((bits & ('a' - 'A')) == 0) return bytes;
  char* const out = scratch_->room_for(bytes.size());
  in_parts(bytes.size(), [&](std::size_t from, std::size_t count) {
    std::ranges::transform(bytes.substr(from, count), out + from,
                           [](char c) { return input::upper_case(c); });
  });
  return {out, bytes.size()};
}

std::string_view RotationOf::image(bool as_compared) const {
  const std::string_view bytes = record_->bytes;
  char* const out = scratch_->room_for(bytes.size());
  const std::string_view image(out, bytes.size());
  using enum detail::Complement::Case;
  const bool folding = as_compared && folds();
  if (complement_) {
    in_parts(bytes.size(), [&](std::size_t from, std::size_t count) {
      complement_->reverse(bytes.substr(from, count), out + bytes.size() - from - count,
                           folding ? upper : kept);
    });
    return image;
  }
  std::ranges::transform(bytes, std::reverse_iterator(out + bytes.size()),
                         [=](char c) { return folding ? input::upper_case(c) : c; });
  // Each character's bytes go back in order.
  for (char* at = out; !record_->is_narrow() && at != out + bytes.size();) {
    char* const next = std::find_if_not(at, out + bytes.size(), continues_character) + 1;
    std::reverse(std::exchange(at, next), next);
  }
  return image;
}

/// UTF-8 orders as its code points do. Ranking continuation bytes last makes the best rotation of
/// the bytes start on a character.
std::size_t RotationOf::scan_bytes(Scanner scanner, std::string_view text) const {
  if (record_->is_narrow()) return scan(scanner, order_, text);
  const int last = order_ == Order::least ? 0x100 : -0x100;
  const auto rank = [last](char byte) {
    return static_cast<unsigned char>(byte) + (continues_character(byte) ? last : 0);
  };
  return scan(scanner, order_, text, [&](char a, char b) { return rank(a) < rank(b); });
}

Start RotationOf::best_of_integers(Scanner scanner) const {
  const Word& own = record_->integers;
  const std::size_t offset = scan(scanner, order_, own);
  if (symmetry_ == Symmetry::none) return {offset};
  const Word other(own.rbegin(), own.rend());
  return better(
      order_, own.size(), offset, scan(scanner, order_, other),
      [&](std::size_t i) { return own[i]; }, [&](std::size_t i) { return other[i]; });
}

Start RotationOf::best(Scanner scanner) const {
  if (is_list(record_->format)) return best_of_integers(scanner);
  std::string_view text = record_->bytes;
  Start start{scan_bytes(scanner, folds() ? upper_cased() : text)};
  if (symmetry_ != Symmetry::none) {
    const std::string_view other = image(true);
    start = better(
        order_, text.size(), start.offset, scan_bytes(scanner, other),
        [&](std::size_t i) { return folds() ? input::upper_case(text[i]) : text[i]; },
        [&](std::size_t i) { return other[i]; });
    if (start.reverse) text = other;
  }
  if (!record_->is_narrow()) start.offset = input::checked_length(text.substr(0, start.offset));
  return start;
}

Word RotationOf::symbols(bool reverse) const {
  Word word = reverse && complement_ ? to_word(image(true)) : record_->symbols();
  if (reverse && !complement_) std::ranges::reverse(word);
  if (order_ == Order::greatest) std::ranges::transform(word, word.begin(), std::bit_not<>());
  return word;
}

void RotationOf::write(Start start, Pieces piece) const {
  const std::size_t n = record_->length;
  if (record_->format == Format::words) {
    const std::vector<std::string_view> words = input::words_in(record_->bytes);
    for (std::size_t k = 0; k < n; ++k) {
      const std::size_t i = (start.offset + k) % n;
      piece((k == 0 ? "" : " ") + std::string(words[start.reverse ? n - 1 - i : i]));
    }
    return;
  }
  if (record_->format == Format::ints) {
    for (std::size_t k = 0; k < n; ++k) {
      const std::size_t i = (start.offset + k) % n;
      std::array<char, 21> text{' '};
      const char* const end = std::to_chars(text.data() + 1, text.data() + text.size(),
                                            record_->integers[start.reverse ? n - 1 - i : i])
                                  .ptr;
      piece({text.data() + (k == 0 ? 1 : 0), end});
    }
    return;
  }
  const std::string_view bytes = start.reverse ? image(false) : record_->bytes;
  const bool utf8 = !record_->is_narrow();
  const std::size_t cut = utf8 ? input::bytes_of(bytes, start.offset) : start.offset;
  write_bytes(bytes.substr(cut), utf8, piece);
  write_bytes(bytes.substr(0, cut), utf8, piece);
}

}  // namespace lmsr::cli
