#pragma once

#include <concepts>
#include <type_traits>

namespace lmsr::detail {

/// A borrowed callable, like C++26's std::function_ref. It never allocates.
template <class Signature>
class FunctionRef;

template <class R, class... Args>
class FunctionRef<R(Args...)> {
 public:
  template <std::invocable<Args...> F>
  FunctionRef(const F& callable)  // NOLINT(*-explicit-*)
      : callable_(&callable), call_([](const void* f, Args... args) {
          return static_cast<R>((*static_cast<const F*>(f))(args...));
        }) {}

  R operator()(Args... args) const { return call_(callable_, args...); }

 private:
  const void* callable_;
  R (*call_)(const void*, Args...);
};

}  // namespace lmsr::detail
