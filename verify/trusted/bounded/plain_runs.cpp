#include "verify/trusted/bounded/plain_runs.hpp"

#include <algorithm>
#include <set>

#include "verify/trusted/logic/session.hpp"

namespace lmsr::verify {
namespace {

using Letters = std::vector<std::int64_t>;

/// Counts in base n. False after the last string.
bool advance(Letters& s) {
  for (std::int64_t& letter : s) {
    if (++letter < std::ssize(s)) return true;
    letter = 0;
  }
  return false;
}

Example example_of(const Letters& s) {
  std::string text;
  for (const std::int64_t letter : s) text += static_cast<char>('a' + letter);
  return {{"n", std::ssize(s)}, {"s", text}};
}

}  // namespace

Checks plain_checks(const std::function<bool(std::span<const std::int64_t>)>& is_right) {
  const auto length = [=](Int n, const std::string& /*dropped*/) {
    Letters s(static_cast<std::size_t>(n));
    do {
      const std::set letters(s.begin(), s.end());
      if (*letters.rbegin() >= std::ssize(letters)) continue;
      Session::current().check_limits();
      try {
        if (!is_right(s)) return LengthResult{example_of(s), {}};
      } catch (const std::bad_alloc&) {
        throw;  // That may lie in the machine.
      } catch (const std::exception& fault) {
        Example example = example_of(s);
        example.push_back({"fault", std::string(fault.what())});
        return LengthResult{example, {}};
      }
    } while (advance(s));
    return LengthResult();
  };
  // Nothing is assumed of the string, so any is a witness.
  const auto witness = [](Int n) {
    return VacuityCheck{"", example_of(Letters(static_cast<std::size_t>(n)))};
  };
  return {.witness = witness, .length = length};
}

}  // namespace lmsr::verify
