// Prints the seconds that lmsr::verify::rotation takes on two right functions, at each bound.
#include <chrono>
#include <iostream>

#include "lmsr/rotation.hpp"
#include "lmsr/verify.hpp"

namespace {

using lmsr::verify::String;

String least_of_all_rotations(const String& s) {
  String best = s;
  for (std::size_t k = 1; k < s.size(); ++k) best = std::min(best, s.substr(k) + s.substr(0, k));
  return best;
}

/// Stops after the first bound that takes over 20 seconds.
bool report(const char* name, const auto& function) {
  std::chrono::duration<double> taken{};
  for (std::size_t bound = 8; taken.count() < 20 && bound <= lmsr::verify::max_code_bound;
       ++bound) {
    const auto start = std::chrono::steady_clock::now();
    if (!lmsr::verify::rotation(function, {.bound = bound}).holds()) return false;
    taken = std::chrono::steady_clock::now() - start;
    std::cout << name << '\t' << bound << '\t' << taken.count() << '\n';
  }
  return true;
}

}  // namespace

int main() {
  const bool hold = report("Duval's algorithm", [](const String& s) { return lmsr::duval(s); }) &&
                    report("The least of all rotations", least_of_all_rotations);
  return hold ? 0 : 1;
}
