#include "input/letters.hpp"

#include <fmt/format.h>

#include <utility>

#include "input/record.hpp"

namespace lmsr::input {

void StrangeCharacters::admit(char c) {
  if (c < ' ' || c > '~') {
    throw Error(fmt::format("byte 0x{:02X} in a sequence, which must be printable ASCII",
                            static_cast<unsigned char>(c)));
  }
  if (std::exchange(warned_, true)) return;
  warn_(fmt::format(
      "'{}' is no letter of a sequence, but it and any others like it count as characters. "
      "If these are not sequences, use --format lines",
      c));
}

void StrangeCharacters::append(std::string_view text, Buffer& sequence) {
  unsigned char others = 0;
  for (const char c : text) others |= static_cast<unsigned char>(!is_sequence_letter(c));
  if (others == 0) return sequence.append(text);
  for (const char& c : text) {
    if (c == ' ' || (c >= '\t' && c <= '\r')) continue;
    if (!is_sequence_letter(c)) admit(c);
    sequence.append({&c, 1});
  }
}

void Composition::add(std::string_view line) {
  for (const char c : line.substr(0, line.find_first_of(";#"))) {
    if (std::string_view("0123456789 \t-.*").find(c) != std::string_view::npos) continue;
    ++letters;
    if (std::string_view("ACGTUN").find(upper_case(c)) != std::string_view::npos) ++nucleotides;
    if (c >= 'A' && c <= 'Z') ++capitals;
  }
}

bool could_be_sequence(std::string_view line) {
  Composition composition;
  composition.add(line);
  return composition.is_nucleic(0) || composition.is_protein(20);
}

bool is_surely_nucleic(std::string_view text) {
  const std::string_view allowed = text.size() < 4 ? "ACGTU" : "ACGTUNacgtun";
  return text.size() >= 2 && text.find_first_not_of(allowed) == std::string_view::npos;
}

}  // namespace lmsr::input
