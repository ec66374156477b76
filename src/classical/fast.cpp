// The least rotation of contiguous integers, on Highway with run-time dispatch.
#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <limits>
#include <utility>

#include "classical/in_word.hpp"
#include "classical/packed.hpp"
#include "lmsr/rotation.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "classical/fast.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace lmsr::detail::HWY_NAMESPACE {
namespace {

#include "classical/primitives-inl.hpp"
// The logic, which is proved.
#include "classical/scan-inl.hpp"
#include "classical/short-inl.hpp"

std::size_t scan_8(const void* s, std::size_t n, std::uint8_t flip) {
  // The commonest order gets a copy of the scan in which the flips are compiled away.
  return flip == 0 ? scan_bytes(Lanes<std::uint8_t, false>(s, n, 0))
                   : scan_bytes(Lanes<std::uint8_t, true>(s, n, flip));
}
std::size_t scan_16(const void* s, std::size_t n, std::uint16_t flip) {
  return scan_from(Lanes<std::uint16_t, true>(s, n, flip), 0);
}
std::size_t scan_32(const void* s, std::size_t n, std::uint32_t flip) {
  return scan_from(Lanes<std::uint32_t, true>(s, n, flip), 0);
}
std::size_t scan_64(const void* s, std::size_t n, std::uint64_t flip) {
  return scan_from(Lanes<std::uint64_t, true>(s, n, flip), 0);
}

}  // namespace
}  // namespace lmsr::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lmsr::detail {
namespace {

HWY_EXPORT(scan_8);
HWY_EXPORT(scan_16);
HWY_EXPORT(scan_32);
HWY_EXPORT(scan_64);

template <std::size_t N>
std::size_t in_word(const void* bytes, std::uint8_t flip) {
  return least_rotation_in_word(InWord<N>(bytes, flip));
}

}  // namespace

std::size_t vector_scan(const void* s, std::size_t n, std::uint8_t flip) {
  if (n > 8) return HWY_DYNAMIC_DISPATCH(scan_8)(s, n, flip);
  static constexpr std::array by_length{in_word<2>, in_word<3>, in_word<4>, in_word<5>,
                                        in_word<6>, in_word<7>, in_word<8>};
  return n < 2 ? 0 : by_length[n - 2](s, flip);
}
std::size_t vector_scan(const void* s, std::size_t n, std::uint16_t flip) {
  return HWY_DYNAMIC_DISPATCH(scan_16)(s, n, flip);
}
std::size_t vector_scan(const void* s, std::size_t n, std::uint32_t flip) {
  return HWY_DYNAMIC_DISPATCH(scan_32)(s, n, flip);
}
std::size_t vector_scan(const void* s, std::size_t n, std::uint64_t flip) {
  return HWY_DYNAMIC_DISPATCH(scan_64)(s, n, flip);
}

}  // namespace lmsr::detail
#endif
