#include "verify/shipped/sources.hpp"

#include <vector>

namespace lmsr::verify::shipped {

Sources sources() {
  using namespace std::string_view_literals;
  static const std::vector<code::Source> all{
#include "proved_sources.inc"
  };
  return all;
}

}  // namespace lmsr::verify::shipped
