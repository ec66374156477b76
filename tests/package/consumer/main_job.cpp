#include <iostream>
#include <lmsr/check.hpp>
#include <lmsr/quantum.hpp>
#include <lmsr/rotation.hpp>

int main() {
  const std::string s = "mississippiriverbanks";
  const auto run = lmsr::quantum::improved_rotation(lmsr::to_word(s));
  std::cout << run.answer << ' ' << lmsr::least_rotation(s) << ' ' << lmsr::families().front()
            << '\n';
}
