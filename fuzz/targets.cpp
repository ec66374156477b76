#include "fuzz/targets.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <iostream>

#include "fuzz/finding.hpp"

namespace lmsr::fuzz {

std::span<const Target> all_targets() {
  static constexpr std::array<Target, 30> targets{{
      {"classical", classical},
      {"vector", vector},
      {"lanes", lanes},
      {"canonical", canonical},
      {"lemmas", lemmas},
      {"search", search},
      {"minimum", minimum},
      {"compare", compare},
      {"sample", sample},
      {"block_search", block_search},
      {"basic", basic},
      {"improved", improved},
      {"doubling", doubling},
      {"period", period},
      {"match", match},
      {"tree", tree},
      {"benzenoid", benzenoid},
      {"cycles", cycles},
      {"circuits", circuits},
      {"reader", reader},
      {"fasta", fasta},
      {"packed", packed},
      {"numbers", numbers},
      {"tree_json", tree_json},
      {"boundary_code", boundary_code},
      {"tournament", tournament},
      {"answers", answers},
      {"smt_commands", smt_commands},
      {"long_classical", long_classical},
      {"long_quantum", long_quantum},
  }};
  return targets;
}

void run_or_abort(std::string_view name, Bytes bytes) {
  try {
    std::ranges::find(all_targets(), name, &Target::name)->run(bytes);
  } catch (const Finding& finding) {
    std::cerr << "FINDING in " << name << ": " << finding.what() << '\n';
    std::abort();
  }
}

}  // namespace lmsr::fuzz
