#include "verify/trusted/bounded/plain_runs.hpp"

#include "check/orderings.hpp"
#include "verify/trusted/logic/session.hpp"

namespace lmsr::verify {
namespace {

using Letters = std::vector<std::int64_t>;

Example example_of(const Letters& s) {
  std::string text;
  for (const std::int64_t letter : s) text += static_cast<char>('a' + letter);
  return {{"n", std::ssize(s)}, {"s", text}};
}

}  // namespace

Checks plain_checks(const std::function<bool(std::span<const std::int64_t>)>& is_right) {
  const auto length = [=](Int n, const std::string& /*dropped*/) {
    LengthResult result;
    detail::for_each_ordering(static_cast<std::size_t>(n), [&](const Letters& s) {
      if (result.counterexample) return;
      Session::current().check_limits();
      try {
        if (!is_right(s)) result.counterexample = example_of(s);
      } catch (const std::bad_alloc&) {
        throw;  // A lack of memory may be the machine's fault.
      } catch (const std::exception& fault) {
        result.counterexample = example_of(s);
        result.counterexample->push_back({"fault", std::string(fault.what())});
      }
    });
    return result;
  };
  // Nothing is assumed of the string, so any is a witness.
  const auto witness = [](Int n) {
    return VacuityCheck{"", example_of(Letters(static_cast<std::size_t>(n)))};
  };
  return {.witness = witness, .length = length};
}

}  // namespace lmsr::verify
