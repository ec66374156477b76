// Makes a program of a user's function, by joining it to a driver from drivers/.
//
// A driver reads one case a line from descriptor 4, and answers on descriptor 3. So the function
// may use the standard streams as it likes. The variable LMSR_MODE says what the driver is to do:
//
//   describe   Print the mode in which the function takes its strings; the last line counts. Or
//              print "unknown", and the names of the functions that there are.
//   bytes      Call it on the line's bytes. A tab separates two strings.
//   text       The same, where the line is UTF-8. A word may follow, which is the driver's own.
//   ints       The same, where the line holds decimal numbers.
//   trace      See Program::trace. A line "!REASON" says that it cannot be done.
//              LMSR_FORM is the mode of real calls.
//
// An answer is a number, none, " and then a string, or [ and then some numbers.
#pragma once

#include "check/programs/call/request.hpp"

namespace lmsr::detail::call {

/// The build_folder must outlive it. Throws input::Error if a tool is missing or fails.
Driver driver_for(const Request& request, const BuildFolder& build_folder);

}  // namespace lmsr::detail::call
