#include "check/expected.hpp"

#include <algorithm>
#include <cstring>
#include <functional>
#include <stdexcept>

#include "lmsr/rotation.hpp"
#include "lmsr/strings.hpp"
#include "spec/answers.hpp"

namespace lmsr::detail::expected {
namespace {

std::optional<std::size_t> unsigned_of(std::optional<spec::Int> value) {
  return value ? std::optional(static_cast<std::size_t>(*value)) : std::nullopt;
}

template <class T>
T agreed(const T& a, const T& b) {
  if (a != b) throw std::logic_error("two reference algorithms disagree; please report this input");
  return a;
}

template <class Less>
std::size_t agreed_offset(WordView s, Less less) {
  return agreed(lmsr::two_pointer(s, less), lmsr::duval(s, less));
}

/// Six bits a byte. One more says that the symbol goes on, and one that it starts, so that a match
/// of bytes is a match of symbols.
std::string as_bytes(WordView word) {
  std::string bytes;
  for (const Symbol c : word) {
    auto bits = static_cast<std::uint64_t>(c);
    bytes += static_cast<char>(0x80 | (bits & 0x3F) | (bits > 0x3F ? 0x40 : 0));
    for (bits >>= 6; bits > 0; bits >>= 6)
      bytes += static_cast<char>((bits & 0x3F) | (bits > 0x3F ? 0x40 : 0));
  }
  return bytes;
}

/// The C library's linear-time search, as a second opinion.
std::optional<std::size_t> find_with_libc(WordView text, WordView pattern) {
  const std::string haystack = as_bytes(text);
  const std::string needle = as_bytes(pattern);
  const auto* found = static_cast<const char*>(
      memmem(haystack.data(), haystack.size(), needle.data(), needle.size()));
  if (found == nullptr) return std::nullopt;
  return std::count_if(haystack.data(), found, [](char byte) { return (byte & 0x80) != 0; });
}

}  // namespace

std::size_t offset(WordView s, std::size_t reach) {
  if (s.size() > reach) return agreed_offset(s, std::less<>());
  return static_cast<std::size_t>(spec::lmsr(spec::view(s)));
}

std::optional<std::size_t> period(WordView s, std::size_t reach) {
  if (s.size() <= reach) return unsigned_of(spec::short_period(spec::view(s)));
  // The test of `lmsr verify periodicity`.
  std::optional<std::size_t> d = find_with_libc(s.subspan(1), s.first((s.size() + 1) / 2));
  if (d && !std::ranges::equal(s.subspan(*d + 1), s.first(s.size() - *d - 1))) d.reset();
  return agreed(lmsr::period(s), d ? std::optional(*d + 1) : std::nullopt);
}

std::optional<std::size_t> first_occurrence(WordView text, WordView pattern, std::size_t reach) {
  if (text.size() > reach) {
    return agreed(lmsr::first_occurrence(text, pattern), find_with_libc(text, pattern));
  }
  return unsigned_of(spec::first_occurrence(spec::view(text), spec::view(pattern)));
}

bool is_sample(WordView s, const Sample& sample, std::size_t reach) {
  if (s.size() > reach) return is_deterministic_sample(s, sample);
  const auto in_reach = [&](std::size_t i) {
    return static_cast<spec::Int>(std::min(i, 2 * s.size() + 1));
  };
  std::vector<spec::Int> checkpoints;
  std::ranges::transform(sample.checkpoints, std::back_inserter(checkpoints), in_reach);
  const auto stated =
      spec::listed(in_reach(sample.delta), spec::view(checkpoints), std::ssize(checkpoints));
  return spec::is_sample(spec::view(s), spec::period_of(spec::view(s)), stated);
}

Word canonical_code(WordView code, std::size_t reach) {
  if (code.size() <= reach) return spec::canonical_code(spec::view(code));
  const Word mirror(code.rbegin(), code.rend());
  return std::max(rotated(code, agreed_offset(code, std::greater<>())),
                  rotated(mirror, agreed_offset(mirror, std::greater<>())));
}

std::vector<std::size_t> lyndon_starts(WordView s, std::size_t reach) {
  std::vector<std::size_t> starts = lmsr::lyndon_factorization(s);
  const std::vector<spec::Int> stated(starts.begin(), starts.end());
  // Past the reach, that function's proof stands for a second opinion.
  agreed(true, s.size() > reach ||
                   spec::is_lyndon_factorization(spec::view(s), spec::view(stated), std::ssize(s)));
  return starts;
}

}  // namespace lmsr::detail::expected
