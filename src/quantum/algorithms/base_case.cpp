#include "quantum/algorithms/base_case.hpp"

#include "lmsr/rotation.hpp"

namespace lmsr::detail::quantum {

Index classical_lmsr(Machine& m, const Input& s) {
  return m.stage("read the whole string", [&] { return Index(lmsr::two_pointer(s.read_all())); });
}

Text least_suffix(const Text& s, Index length) {
  const Text known = s.memorized();
  const std::vector<Character> read = known.read_all();
  const std::size_t end = read.size();
  const Index start = lmsr::two_pointer(
      std::views::iota(std::uint32_t{0}, static_cast<std::uint32_t>(end + 1)),
      [&](std::size_t i, std::size_t j) { return i != end && (j == end || read[i] < read[j]); });
  return known.substring(start, std::min(length, s.size() - start));
}

}  // namespace lmsr::detail::quantum
