#include "verify/shipped/sources.hpp"

#include <vector>

namespace lmsr::verify::shipped {

using namespace std::string_view_literals;

#include "proved_sources.inc"

}  // namespace lmsr::verify::shipped
