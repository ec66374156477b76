#pragma once

#include "cli/command.hpp"
#include "lmsr/check.hpp"

namespace lmsr::cli {

inline const Names<Problem>& problem_names() {
  static const Names<Problem> names{{"rotation", Problem::rotation},
                                    {"period", Problem::period},
                                    {"match", Problem::match},
                                    {"sample", Problem::sample},
                                    {"benzenoid", Problem::benzenoid}};
  return names;
}

}  // namespace lmsr::cli
