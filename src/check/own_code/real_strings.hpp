// Runs a user's function on real bytes, so that symbols can neither hide a fault nor invent one.
#pragma once

#include "check/own_code/sandbox.hpp"

namespace lmsr::verify {

/// A string over the letters 0, 1, 2 and so on.
using Ranks = std::vector<spec::Int>;

class RealStrings {
 public:
  struct Input {
    Ranks ranks;
    /// How many comparisons the function made on this string's path, if that is known.
    std::optional<std::size_t> comparisons = std::nullopt;
  };
  using Inputs = std::function<void(const std::function<void(const Input&)>& visit)>;

  RealStrings(Subject& subject, Ties ties) : subject_(&subject), ties_(ties) {}

  /// Runs these in one process, each spelt in every way that could matter to the function.
  /// If it is wrong, the result says how.
  bool are_right(const Inputs& inputs, Result& result);

  /// The function does something on real bytes that it does not do on symbols, as memcmp would.
  bool reads_bytes = false;

 private:
  /// Whether the bytes from 0x80 come last, as in std::string, or first, as signed chars do.
  enum Signedness : std::uint8_t { as_unsigned, as_signed };

  [[nodiscard]] std::optional<std::string> fault_in(const Trace& trace, Signedness order) const;
  [[nodiscard]] std::vector<std::string> spellings(const Ranks& ranks) const;
  void run(const Inputs& inputs, const Sandbox::Calls& calls) const;
  void blame(const Trace& trace, Result& result);

  Subject* subject_;
  Ties ties_;
  /// The first call that was wrong in each order. A function may keep to either.
  std::array<std::optional<Trace>, 2> wrong_;
};

/// Each ordering of n characters, with its ties.
RealStrings::Inputs all_orderings(std::size_t n);
/// Strings of lengths up to n in a fixed random order, which show state that outlives a call.
RealStrings::Inputs mixed_lengths(std::size_t n);

}  // namespace lmsr::verify
