// The commands, in the order and the groups in which help lists them.
#pragma once

#include <array>

#include "cli/command.hpp"

namespace lmsr::cli {

struct Entry {
  const char* group;
  const char* name;
  const char* summary;
  const char* example;
  CommandPointer (*make)();
};

inline constexpr const char* program_summary =
    "Least string rotation: verified classical and simulated quantum algorithms.";
inline constexpr const char* exit_statuses =
    "0 fine, 1 a check or claim failed, 2 bad usage or input, 3 undecided.";

inline constexpr std::array<Entry, 18> entries{{
    {"Rotations and strings", "rotate", "Find the least rotation",
     "--algorithm improved --text mississippiriverbanks", rotate_command},
    {"Rotations and strings", "lyndon", "Cut a string into its Lyndon factors", "--text banana",
     lyndon_command},
    {"Rotations and strings", "compare", "Order two strings",
     "--algorithm quantum abracadabra abracadabrx", compare_command},
    {"Rotations and strings", "period", "Find the period, if it is at most half the length",
     "--text abcabcabca", period_command},
    {"Rotations and strings", "match", "Find a pattern's first occurrence",
     "--pattern issip --text mississippi", match_command},
    {"Rotations and strings", "sample", "Find a deterministic sample",
     "--algorithm quantum --text abaababaabaab", sample_command},
    {"Rotations and strings", "sensitivity", "Find C(s), and the blocks behind the lower bounds",
     "--text 00000100011001010011101011011111", sensitivity_command},
    {"Applications", "cycles", "Find two cycles that are equal under rotation",
     "--minimize --text abab --text ba --text abc", cycles_command},
    {"Applications", "benzenoid", "Find the canonical boundary-edges code", "--text 1535",
     benzenoid_command},
    {"Applications", "tree", "Evaluate a MIN-MAX or AND-OR tree",
     "--root max --text '[[3,5],[2,9]]'", tree_command},
    {"Checking code and lemmas", "check", "Check another implementation against this one",
     "--call mine.py:least_rotation", check_command},
    {"Checking code and lemmas", "vectors", "Write test vectors as JSON", "--problem period",
     vectors_command},
    {"Checking code and lemmas", "generate", "Print a member of a hard family of strings",
     "--family fibonacci --length 34", generate_command},
    {"Checking code and lemmas", "verify",
     "Prove the lemmas and the shipped code, or check your own lemma",
     "--bound 8 exclusion-rule e6", verify_command},
    {"Quantum routines and costs", "search", "Simulate quantum search",
     "--size 1024 --marked 5,700 --noise 0.1", search_command},
    {"Quantum routines and costs", "minimum", "Simulate quantum minimum finding",
     "--text 5,3,8,1,9 --error 0.01", minimum_command},
    {"Quantum routines and costs", "cost", "Give the worst-case queries of a quantum algorithm",
     "--algorithm doubling --length 2^200", cost_command},
    {"Help", "help", "Show a command's options, the manual page, or completions", "rotate",
     help_command},
}};

/// What `lmsr --help` prints, or `lmsr COMMAND --help`. Throws input::Error if there is no such
/// command.
std::string help_text(const std::optional<std::string>& command);

}  // namespace lmsr::cli
