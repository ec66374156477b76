#include "verify/trusted/shipped/sources.hpp"

#include <vector>

namespace lmsr::verify::shipped {

Sources classical_sources() {
  static const std::vector<code::Source> files{
#include "classical_files.inc"
  };
  return files;
}

Sources scan_sources() {
  static const std::vector<code::Source> files{
#include "scan_files.inc"
  };
  return files;
}

Sources quantum_sources() {
  static const std::vector<code::Source> files{
#include "quantum_files.inc"
  };
  return files;
}

}  // namespace lmsr::verify::shipped
