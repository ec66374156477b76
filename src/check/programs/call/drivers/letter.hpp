// The mode `trace` for C++. These types take the place of char and std::string in the user's text.
#pragma once

#include <algorithm>
#include <array>
#include <climits>
#include <cstdint>
#include <deque>
#include <functional>
#include <iostream>
#include <list>
#include <map>
#include <numeric>
#include <optional>
#include <queue>
#include <set>
#include <stack>
#include <stdexcept>
#include <string_view>
#include <tuple>
#include <utility>
#if __cplusplus >= 202002L
#include <ranges>
#include <span>
#endif

#include "driver.hpp"
#include "lmsr/detail/compared_only.hpp"

namespace lmsr_driver {

inline std::string ranks;
inline std::string compared;
inline bool has_met_a_constant = false;

struct Letter : lmsr::detail::ComparedOnly<Letter> {
  Letter() = default;
  Letter(char /*constant*/) : position(0) {}  // NOLINT(*-explicit-*)

  static bool is_less(Letter a, Letter b, bool /*for_order*/) {
    const auto rank = [](Letter c) {
      const auto i = static_cast<std::size_t>(c.position - 'a');
      has_met_a_constant = has_met_a_constant || i >= ranks.size();
      return i < ranks.size() ? ranks[i] : 0;
    };
    (compared += a.position) += b.position;
    return rank(a) < rank(b);
  }

  char position;
};

template <int Strings, class Function, class String, class... Others>
int trace_on_one_of(Function f) {
  std::string answer;
  const auto keep = [&](const auto& result) {
    if constexpr (is_range<decltype(result)>) {
      answer = "[";
      for (const Letter c : result) answer += c.position < 'a' ? 'z' : c.position;
    } else {
      answer = shown(result);
    }
  };
  if constexpr (decltype(call<1>(f, std::declval<String&>(), std::declval<String&>(),
                                 keep))::value != 0) {
    return serve(false, [&](const std::string& line) {
      ranks = line;
      compared.clear();
      String letters(line.size(), Letter());
      for (std::size_t i = 0; i < line.size(); ++i)
        letters[i].position = static_cast<char>('a' + i);
      call<1>(f, letters, letters, keep);
      return has_met_a_constant ? "!it compares one with a constant" : compared + ' ' + answer;
    });
  } else {
    return trace_on_one_of<Strings, Function, Others...>(f);
  }
}

template <int Strings, bool NeedsInts, class Function>
int trace(Function f) {
  using First = std::conditional_t<NeedsInts, std::vector<Letter>, std::basic_string<Letter>>;
  return trace_on_one_of<Strings, Function, First, std::vector<Letter>>(f);
}

}  // namespace lmsr_driver

// The user's text may write std:: before a string's type.
// NOLINTBEGIN(readability-identifier-naming,cert-dcl58-cpp,bugprone-std-namespace-modification)
using L_t = lmsr_driver::Letter;
namespace std {
using L_string = basic_string<L_t>;
using L_view = basic_string_view<L_t>;
}  // namespace std
// NOLINTEND(readability-identifier-naming,cert-dcl58-cpp,bugprone-std-namespace-modification)
