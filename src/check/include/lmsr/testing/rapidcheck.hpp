// RapidCheck generators for the hard families. Link lmsr::rapidcheck.
//
//     const std::string s = *lmsr::gen::hard_string();
#pragma once

#include <rapidcheck.h>

#include <string>
#include <vector>

#include "lmsr/check.hpp"

namespace lmsr::gen {

/// Members of one of lmsr::families(). Lengths follow RapidCheck's size, and shrink.
inline rc::Gen<std::string> family(std::string_view name, std::size_t max_length = 300,
                                   Alphabet alphabet = Alphabet::lower) {
  return rc::gen::apply(
      [name = std::string(name), alphabet](std::size_t length, std::uint64_t seed) {
        return family_member(name, length, seed, alphabet);
      },
      rc::gen::inRange<std::size_t>(1, max_length + 1),
      rc::gen::noShrink(rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<std::uint64_t>())));
}

/// Members of any family.
inline rc::Gen<std::string> hard_string(std::size_t max_length = 300,
                                        Alphabet alphabet = Alphabet::lower) {
  return rc::gen::mapcat(
      rc::gen::elementOf(std::vector<std::string>(families().begin(), families().end())),
      [=](const std::string& name) { return family(name, max_length, alphabet); });
}

}  // namespace lmsr::gen
