// Checks someone else's implementation against this one. `lmsr check` gives the same report.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iosfwd>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "lmsr/word.hpp"

namespace lmsr {

/// For `key`, the answer is any text that is the same just for strings that are rotations of each
/// other.
enum class Problem : std::uint8_t { rotation, period, match, sample, benzenoid, lyndon, key };
/// Whether the least rotation is given by its offset or written out.
enum class AnswerForm : std::uint8_t { detect, offset, rotation };
enum class Ties : std::uint8_t { smallest, any };
/// `unicode` inputs are UTF-8, and their offsets count code points. `ints` are decimal, from 0 to
/// 10^9, with a space between, and `signed_ints` range over all of 32 bits. No other alphabet has
/// white space.
enum class Alphabet : std::uint8_t { lower, dna, ascii, unicode, bytes, ints, iupac, signed_ints };

inline constexpr std::size_t max_check_length = std::size_t{1} << 24;
inline constexpr std::size_t max_exhaustive_length = 9;

struct CheckOptions {
  Problem problem = Problem::rotation;
  AnswerForm answer = AnswerForm::detect;
  Ties ties = Ties::smallest;
  Alphabet alphabet = Alphabet::lower;
  /// Adds the empty string.
  bool empty = false;
  /// The implementation may be wrong with probability 1/3 on each call.
  bool randomized = false;
  std::uint64_t seed = 0;
  /// Seconds for one answer. A function is not interrupted, only reported afterwards.
  double timeout = 10;
  std::size_t max_length = 1'000'000;
  /// The first offset: 0 or 1.
  std::size_t base = 0;
  Order order = Order::least;
  /// With a symmetry, the answer is the rotated string and not an offset. `reverse_complement`
  /// needs the alphabet `dna` or `iupac`, and takes `lower` for `dna`.
  Symmetry symmetry = Symmetry::none;
  /// These two frame a program's input, and do not apply to a function. The first adds a line with
  /// the number of cases, and the second a line with the length before each case.
  bool count_first = false;
  bool length_first = false;
  /// Adds every ordering, with ties, of up to this many characters.
  std::size_t exhaustive = 0;
  /// Goes on with new cases until the check has taken this many seconds.
  double seconds = 0;
  /// Whether to run only about a thousand short cases.
  bool quick = false;
  /// A `slow` warning is also a failure.
  bool fail_on_slow = false;
  /// No case repeats a letter, as in a simple cycle of a graph.
  bool distinct = false;
  /// Upper and lower case are one letter. The cases then mix the two.
  bool ignore_case = false;
};

struct Failure {
  /// wrong-rotation, not-smallest-offset, out-of-range, malformed-output, crash or timeout. The
  /// other problems have wrong-answer, invalid-sample, different-keys and same-key in place of the
  /// first two. With `fail_on_slow`, also slow.
  std::string kind;
  /// The shrunk case, as the line that the implementation was given.
  std::string input;
  std::string expected;
  std::string got;
  /// The family of the case that first failed.
  std::string family;
  /// The cases that must come first, if the input does not fail by itself.
  std::vector<std::string> after;
  /// The end of the program's standard error.
  std::string errors;
  /// The second string of a different-keys or same-key failure, and its key.
  struct Other {
    std::string input;
    std::string got;
  };
  std::optional<Other> other = std::nullopt;
  /// The likely cause, if one is known.
  std::string hint = {};
};

struct Warning {
  /// The kind `slow` says that the time grows much faster than the length on this family. The kinds
  /// `unstable-key` and `changes-argument` have no family.
  std::string kind;
  std::string family;
  std::string message;
};

/// Cases that were left out, or stopped without blame.
struct Skipped {
  std::string reason;
  std::size_t cases = 0;
};

/// How all the short strings were covered.
struct Exhaustion {
  /// How the short strings were covered: by running each ordering, or each path through the
  /// function's own comparisons.
  enum class Method : std::uint8_t { orderings, comparisons };
  Method method = Method::orderings;
  std::size_t length = 0;
  /// Why a function's comparisons could not be followed.
  std::string reason;
};

struct Report {
  enum class Verdict : std::uint8_t { pass, fail, undecided };

  Verdict verdict = Verdict::undecided;
  std::size_t cases = 0;
  std::vector<Failure> failures;
  std::vector<Warning> warnings;
  /// A bound on the probability that a `randomized` check fails an implementation that is right
  /// with probability 2/3 on every input.
  std::optional<double> false_alarm_rate;
  std::vector<Skipped> skipped;
  /// The flags of `lmsr check` under which all the failing cases, and some more, pass.
  std::optional<std::string> explanation;
  /// What the option `exhaustive` covered. It is set once that part of the check has passed.
  std::optional<Exhaustion> exhaustive = std::nullopt;

  [[nodiscard]] bool passed() const { return verdict == Verdict::pass; }
};

std::ostream& operator<<(std::ostream& out, const Report& report);

/// The names of the hard families of strings.
[[nodiscard]] std::span<const std::string_view> families();

/// A member of a family, of about this length. Throws std::invalid_argument for an unknown name.
[[nodiscard]] std::string family_member(std::string_view family, std::size_t length,
                                        std::uint64_t seed, Alphabet alphabet = Alphabet::lower);

namespace detail {

using LineFunction = std::function<std::string(const std::string&)>;

Report check_lines(const LineFunction& answer, const CheckOptions& options);
/// Checks the one case that a fuzzer's bytes describe.
Report check_bytes(const LineFunction& answer, std::span<const std::uint8_t> bytes,
                   const CheckOptions& given);

inline std::string to_line(std::string_view text) { return std::string(text); }
std::string to_line(const Sample& sample);
template <std::integral T>
std::string to_line(T number) {
  return std::to_string(number);
}
template <std::integral T>
std::string to_line(const std::vector<T>& numbers) {
  std::string line;
  for (const T number : numbers) line += (line.empty() ? "" : " ") + to_line(number);
  return line;
}
template <class T>
std::string to_line(const std::optional<T>& answer) {
  return answer ? to_line(*answer) : "none";
}

template <class F>
LineFunction line_function(F& implementation) {
  return [&implementation](const std::string& line) {
    if constexpr (std::is_invocable_v<F&, const std::string&>) {
      return to_line(implementation(line));
    } else {
      const std::size_t tab = line.find('\t');
      return to_line(implementation(line.substr(0, tab), line.substr(tab + 1)));
    }
  };
}

}  // namespace detail

/// Checks a function of one std::string, or of text and pattern for Problem::match. It may return
/// an integer, an optional one, a vector of them, a string or a Sample.
/// An exception counts as a crash.
/// Throws std::invalid_argument for senseless options.
template <class F>
[[nodiscard]] Report check(F&& implementation, const CheckOptions& options = {}) {
  return detail::check_lines(detail::line_function(implementation), options);
}

}  // namespace lmsr
