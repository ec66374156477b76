#include "applications/benzenoid_chain.hpp"

#include <algorithm>
#include <cstdlib>

namespace lmsr::detail {

std::string benzenoid_chain(WordView turns) {
  std::string out;
  std::string back;
  Symbol heading = 0;
  for (const Symbol symbol : turns) {
    Symbol turn = std::abs(symbol) % 3 - 1;
    if (std::abs(heading + turn) > 1) turn = -turn;
    heading += turn;
    out += static_cast<char>('2' + turn);
    back += static_cast<char>('2' - turn);
  }
  std::ranges::reverse(back);
  return '5' + out + '5' + back;
}

}  // namespace lmsr::detail
