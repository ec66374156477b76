#pragma once

#include <map>
#include <type_traits>

namespace lmsr::detail {

/// The result of `compute()`, which runs once for each key in each thread. Each lambda has a table
/// of its own, and a result stays valid for as long as the thread.
template <class Key, class Compute>
const auto& memoized(const Key& key, const Compute& compute) {
  thread_local std::map<Key, std::invoke_result_t<Compute>> known;
  const auto found = known.find(key);
  return (found != known.end() ? found : known.emplace(key, compute()).first)->second;
}

}  // namespace lmsr::detail
