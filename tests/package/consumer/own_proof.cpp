#include <algorithm>
#include <iostream>
#include <lmsr/spec.hpp>
#include <lmsr/verify.hpp>

int main() {
  // Wrong on purpose.
  const auto result = lmsr::verify::rotation(
      [](auto s) { return std::min_element(s.begin(), s.end()) - s.begin(); });
  const std::string shortest = result.counterexample.value_or("");
  std::cout << shortest << ' ' << lmsr::spec::lmsr(shortest) << '\n';
}
