// Rewrites a user's C++ so that it runs on stand-ins for characters, and cannot look at them
// unseen.
//
// The guard lists what it allows. Each name that is not on its list gets a prefix. The user's own
// names still agree with each other then, but any other name of the library or of the compiler is
// unknown, and the text no longer compiles.
#pragma once

#include <string>
#include <string_view>

namespace lmsr::detail::call {

/// The lines of a preprocessor's output that do not come from the system's headers.
std::string without_system_headers(std::string_view preprocessed);

/// Rewrites preprocessed text or an expression. Throws input::Error if it could cast a pointer.
std::string for_stand_ins(std::string_view text);

/// Empties the functions that `entry` does not reach, since those need not compile for stand-ins.
/// If `entry` is a function's name, the integers of that function's first parameter become
/// characters.
std::string reached_from(std::string_view entry, std::string text);

}  // namespace lmsr::detail::call
