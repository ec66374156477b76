// The compiler confirms here that each pinned declaration is that of the function which it calls.
#include "verify/trusted/shipped/sources.hpp"

#include <hwy/highway.h>

#include <array>
#include <type_traits>
#include <vector>

#include "classical/in_word.hpp"
#include "classical/packed.hpp"
#include "lmsr/rotation.hpp"
#include "quantum/algorithms/beyond/doubling.hpp"
#include "quantum/algorithms/beyond/tournament.hpp"
#include "quantum/algorithms/paper/block_search.hpp"
#include "quantum/algorithms/paper/compare.hpp"
#include "quantum/algorithms/paper/rotation.hpp"
#include "quantum/algorithms/paper/search_first.hpp"

// NOLINTBEGIN(bugprone-macro-parentheses): types and names cannot stand in parentheses.
/// The text of a declaration. It compiles only if the name, after any template arguments that come
/// last, is that of a single function, and that has this type.
#define LMSR_PINNED(Result, name, parameters, ...)                                    \
  [] {                                                                                \
    static_assert(std::is_same_v<decltype(&name __VA_ARGS__), Result(*) parameters>); \
    return #Result " " #name #parameters;                                             \
  }()
#define LMSR_NAME(name) #name,
// NOLINTEND(bugprone-macro-parentheses)

HWY_BEFORE_NAMESPACE();
namespace lmsr::detail::pinned_scan {
namespace {

#include "classical/primitives-inl.hpp"
// The headers below use the ones above.
#include "classical/scan-inl.hpp"
#include "classical/short-inl.hpp"

template <class Ring, class Lanes>
std::vector<std::string_view> declarations() {
  return {LMSR_PINNED(std::size_t, two_pointer, (Ring s), <Ring>),
          LMSR_PINNED(std::size_t, booth, (Ring s), <Ring>),
          LMSR_PINNED(std::size_t, duval, (Ring s), <Ring>),
          LMSR_PINNED(std::vector<std::size_t>, lyndon_starts, (Ring s), <Ring>),
          LMSR_PINNED(std::size_t, least_rotation_in_word, (const Lanes& s), <Lanes>),
          LMSR_PINNED(std::size_t, scan_from, (const Lanes& s, std::size_t first), <Lanes>),
          LMSR_PINNED(std::size_t, scan_bytes, (const Lanes& s), <Lanes>)};
}

std::vector<std::string_view> pinned() {
  return declarations<Ring<const char*, std::less<>>, Lanes<std::uint8_t, true>>();
}

}  // namespace
}  // namespace lmsr::detail::pinned_scan
HWY_AFTER_NAMESPACE();

namespace lmsr::detail::quantum {
namespace {

std::vector<std::string_view> pinned() {
  return {LMSR_PINNED(Found, search_first, (Machine & m, const Oracle& x, double error), ),
          LMSR_PINNED(Found, search_last, (Machine & m, const Oracle& x, double error), ),
          LMSR_PINNED(bool, any, (Machine & m, const Oracle& x, double error), ),
          LMSR_PINNED(int, compare, (Machine & m, const Text& s, const Text& t, double error), ),
          LMSR_PINNED(bool, equal, (Machine & m, const Text& s, const Text& t, double error), ),
          LMSR_PINNED(Sample, deterministic_sample, (Machine & m, const Text& s, double error), ),
          LMSR_PINNED(Pattern, prepare, (Machine & m, const Text& pattern, double error), ),
          LMSR_PINNED(Found, leftmost_match,
                      (Machine & m, const Text& text, const Pattern& p, const Block& block,
                       double error), ),
          LMSR_PINNED(Index, basic_lmsr, (Machine & m, const Input& s, double error), ),
          LMSR_PINNED(Index, improved_lmsr, (Machine & m, const Input& s, double error), ),
          LMSR_PINNED(Index, doubling_lmsr, (Machine & m, const Input& s, double error), ),
          LMSR_PINNED(Index, tournament_lmsr, (Machine & m, const Input& s, double error), )};
}

}  // namespace
}  // namespace lmsr::detail::quantum

namespace lmsr::verify::shipped {

// free_names.cpp compiles only if the names that are listed here are free.

const Unit& classical_unit() {
  static const Unit unit{.files =
                             {
#include "classical_files.inc"
#include "scan_files.inc"
                             },
                         .space = "lmsr::detail",
                         .free_names =
                             {
#include "classical_names.inc"
                             },
                         .pinned = detail::pinned_scan::pinned()};
  return unit;
}

const Unit& quantum_unit() {
  static const Unit unit{.files =
                             {
#include "quantum_files.inc"
                             },
                         .space = "lmsr::detail::quantum",
                         .free_names =
                             {
#include "quantum_names.inc"
                             },
                         .pinned = detail::quantum::pinned(),
                         .has_free_loops = false};
  return unit;
}

}  // namespace lmsr::verify::shipped
