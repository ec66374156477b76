// The fuzz targets. docs/fuzzing.md gives each one's property.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

namespace lmsr::fuzz {

using Bytes = std::span<const std::uint8_t>;

struct Target {
  std::string_view name;
  /// Throws Finding if the property fails.
  void (*run)(Bytes);
};

std::span<const Target> all_targets();

/// Runs one target. On a finding, it prints that and aborts.
void run_or_abort(std::string_view name, Bytes bytes);

void classical(Bytes bytes);
void vector(Bytes bytes);
void lanes(Bytes bytes);
void canonical(Bytes bytes);
void lemmas(Bytes bytes);
void long_classical(Bytes bytes);
void long_quantum(Bytes bytes);

void search(Bytes bytes);
void minimum(Bytes bytes);
void compare(Bytes bytes);
void sample(Bytes bytes);
void block_search(Bytes bytes);
void basic(Bytes bytes);
void improved(Bytes bytes);
void doubling(Bytes bytes);
void tournament(Bytes bytes);
void period(Bytes bytes);
void match(Bytes bytes);
void tree(Bytes bytes);
void benzenoid(Bytes bytes);
void cycles(Bytes bytes);
void circuits(Bytes bytes);

void reader(Bytes bytes);
void fasta(Bytes bytes);
void packed(Bytes bytes);
void numbers(Bytes bytes);
void tree_json(Bytes bytes);
void boundary_code(Bytes bytes);
void answers(Bytes bytes);
void smt_commands(Bytes bytes);

}  // namespace lmsr::fuzz
