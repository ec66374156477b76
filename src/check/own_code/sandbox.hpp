// Runs a user's function in a child process, so that it may crash or spin.
#pragma once

#include <array>

#include "lmsr/verify.hpp"
#include "process/child.hpp"
#include "spec/logic.hpp"
#include "utility/undecided.hpp"

namespace lmsr::verify {

using UserFunction = std::function<detail::SymbolicAnswer(String)>;

/// A string of at most max_code_bound bytes.
struct ShortString {
  ShortString() = default;
  explicit ShortString(std::string_view text) : size(text.copy(bytes.data(), bytes.size())) {}
  [[nodiscard]] std::string str() const { return {bytes.data(), size}; }

  std::array<char, max_code_bound> bytes{};
  std::size_t size = 0;
};

/// What the function has been seen to do, in any run.
struct ObservedOperations {
  bool orders_characters = false;
  bool orders_strings = false;
  bool calls_compare = false;
  bool uses_a_sentinel = false;
};

/// The record of one call of the function. It is plain bytes, since it passes between processes.
struct Trace {
  enum class End : std::uint8_t { running, offset, string, fault, undecided };

  ShortString input;
  ShortString earlier_input;
  /// How often it compared two characters.
  std::size_t comparison_count = 0;
  /// In a run on symbols, the string that gives their order, in the letters 0, 1, 2 and so on.
  ShortString ranks;
  /// Whether the path's answer is wrong on that string.
  bool is_suspect = false;
  End end = End::running;
  /// The offset, or the length of the string.
  std::int64_t number = 0;
  ShortString answer;
  /// Why the call ended in a fault, or was undecided.
  std::array<char, 200> reason{};
};

/// Memory that a process shares with its children.
struct Shared {
  Trace current;
  ObservedOperations observed;
  bool finished = false;
};

/// The user's function, with what all the processes that run it have in common.
struct Subject {
  const UserFunction* function;
  Clock::time_point deadline;
  ObservedOperations observed = {};
};

class Sandbox {
 public:
  /// Hears that the characters at two positions are compared.
  using Listener = std::function<void(std::size_t i, std::size_t j)>;

  /// What the child can do.
  struct Calls {
    /// Calls the function on these bytes, which compare as a real string's do.
    std::function<const Trace&(std::string_view input)> on_bytes;
    /// Calls the function on characters that compare as these ranks do. Their bytes are 'a', 'b'
    /// and so on, whatever the ranks.
    std::function<const Trace&(WordView ranks, const Listener& listener)> on_symbols;
    std::function<void(const Trace&)> report;
  };

  /// Starts the script, and adds to the subject's observed operations as reports arrive.
  Sandbox(Subject& subject, const std::function<void(const Calls&)>& script);

  /// The next report, or nothing once the script is done. A call that ends the process is reported,
  /// and is the last. Throws Undecided at the subject's deadline, or if a call is undecided.
  std::optional<Trace> next();

 private:
  struct Unmap {
    void operator()(Shared* shared) const;
  };

  ObservedOperations* observed_;
  std::unique_ptr<Shared, Unmap> shared_;
  process::Child child_;
};

// Records that the function has used this operation. The stand-in string calls it, in the child.
void note(bool ObservedOperations::* operation);
/// The size of the difference that `compare` reports for two characters: that of their bytes in a
/// real run, and 1 in a run on symbols.
int distance_between(std::uint8_t a, std::uint8_t b);

}  // namespace lmsr::verify
