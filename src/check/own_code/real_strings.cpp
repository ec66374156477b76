#include "check/own_code/real_strings.hpp"

#include <fmt/format.h>

#include <random>

#include "check/display.hpp"
#include "check/orderings.hpp"
#include "spec/answers.hpp"

namespace lmsr::verify {

using spec::Int;

std::optional<std::string> RealStrings::fault_in(const Trace& trace, Signedness order) const {
  if (trace.end == Trace::End::fault) return trace.reason.data();
  const std::string input = trace.input.str();
  Ranks values;
  for (const char c : input)
    values.push_back(static_cast<std::uint8_t>(c) ^ (order == as_signed ? 0x80 : 0));
  const auto k = static_cast<std::size_t>(spec::lmsr(spec::view(values)));
  const auto rotated = [&](std::size_t by) { return input.substr(by) + input.substr(0, by); };
  if (trace.end == Trace::End::offset) {
    const auto given = static_cast<std::size_t>(trace.number);
    if (given == k || (ties_ == Ties::any && given < input.size() && rotated(given) == rotated(k)))
      return std::nullopt;
    return fmt::format("it returns {}, where the least rotation starts at {}", trace.number, k);
  }
  if (trace.number != std::ssize(input))
    return fmt::format("it returns a string of length {}", trace.number);
  if (trace.answer.str() == rotated(k)) return std::nullopt;
  return fmt::format("it returns {}, where the least rotation is {}",
                     detail::printable(trace.answer.str()), detail::printable(rotated(k)));
}

std::vector<std::string> RealStrings::spellings(const Ranks& ranks) const {
  const Int letters = std::ranges::max(ranks) + 1;
  std::vector<std::string> all;
  const auto add = [&](const auto& byte_of) {
    all.emplace_back();
    for (const Int rank : ranks) all.back() += static_cast<char>(byte_of(rank));
  };
  add([](Int rank) { return 'a' + rank; });
  const bool sees_distances = reads_bytes || subject_->observed.calls_compare;
  if (sees_distances) add([](Int rank) { return '!' + rank * (rank + 33) / 8; });
  if (subject_->observed.uses_a_sentinel ||
      !(sees_distances ||
        (subject_->observed.orders_characters && subject_->observed.orders_strings)))
    return all;
  for (Int low = 1; low < letters; ++low) {
    add([&](Int rank) { return rank + (rank < low ? 'A' : 0xE0); });
    if (sees_distances) add([&](Int rank) { return 0x80 - low + rank; });
  }
  return all;
}

void RealStrings::run(const Inputs& inputs, const Sandbox::Calls& calls) const {
  std::array is_known{wrong_[as_unsigned].has_value(), wrong_[as_signed].has_value()};
  inputs([&](const Input& input) {
    bool is_first = true;
    for (const std::string& bytes : spellings(input.ranks)) {
      const Trace& trace = calls.on_bytes(bytes);
      bool is_news = std::exchange(is_first, false) && input.comparisons &&
                     input.comparisons != trace.comparison_count;
      for (const Signedness order : {as_unsigned, as_signed}) {
        if (!is_known[order] && fault_in(trace, order)) is_known[order] = is_news = true;
      }
      if (is_news) calls.report(trace);
    }
  });
}

bool RealStrings::are_right(const Inputs& inputs, Result& result) {
  Sandbox sandbox(*subject_, [&](const Sandbox::Calls& calls) { run(inputs, calls); });
  while (const std::optional<Trace> trace = sandbox.next()) {
    const std::array is_wrong{fault_in(*trace, as_unsigned).has_value(),
                              fault_in(*trace, as_signed).has_value()};
    if (!is_wrong[as_unsigned] && !is_wrong[as_signed]) reads_bytes = true;
    for (const Signedness order : {as_unsigned, as_signed}) {
      if (is_wrong[order] && (!wrong_[order] || is_wrong[1 - order])) wrong_[order] = trace;
    }
    if (wrong_[as_unsigned] && wrong_[as_signed]) {
      blame(*wrong_[as_unsigned], result);
      return false;
    }
  }
  return true;
}

void RealStrings::blame(const Trace& trace, Result& result) {
  Sandbox alone(*subject_, [&](const Sandbox::Calls& calls) {
    calls.report(calls.on_bytes(trace.input.str()));
  });
  const bool needs_earlier_calls = !fault_in(alone.next().value(), as_unsigned);
  result.counterexample = trace.input.str();
  result.reason = fault_in(trace, as_unsigned).value();
  if (needs_earlier_calls) {
    result.reason += fmt::format(", but only after other calls, the last on \"{}\": it keeps state",
                                 detail::printable(trace.earlier_input.str()));
  } else if (!fault_in(trace, as_signed)) {
    result.reason +=
        fmt::format(". It does not keep to the order of signed chars either, as \"{}\" shows",
                    detail::printable(wrong_[as_signed]->input.str()));
  }
}

RealStrings::Inputs all_orderings(std::size_t n) {
  return [n](const auto& visit) {
    detail::for_each_ordering(n, [&](const Word& ranks) { visit({ranks}); });
  };
}

RealStrings::Inputs mixed_lengths(std::size_t n) {
  return [n](const auto& visit) {
    std::mt19937_64 random(1);
    for (std::size_t i = 0; i < 2000 * n; ++i) {
      Ranks ranks(1 + random() % n);
      const std::size_t letters = 2 + random() % n;
      for (Int& rank : ranks) rank = static_cast<Int>(random() % std::min(letters, max_code_bound));
      visit({ranks});
    }
  };
}

}  // namespace lmsr::verify
