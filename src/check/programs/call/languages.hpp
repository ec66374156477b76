// Makes a program of a user's function, by joining it to a driver from drivers/.
//
// A driver reads one case a line from descriptor 4, and answers on descriptor 3. So the function
// may use the standard streams as it likes. The variable LMSR_MODE says what the driver is to do:
//
//   describe   Print the forms in which the function may take its strings, the likeliest first and
//              with commas between. A tab and its signature may follow, and a tab and the reason
//              why there is no form, and a tab and how C++ is called. Or print "unknown", and the
//              names of the functions there are.
//   a form     Call the function on each line. A tab separates two strings. The form's first word
//              says what a line holds: `bytes`, `text` in UTF-8, or decimal numbers that fit signed
//              32 bits (`ints`), unsigned ones (`naturals`) or 16 bits (`shorts`). If the form ends
//              in "in place", the answer is the argument after the call. Other words are the
//              driver's own. Status 70 says that the function does not take this form.
//   trace      See Program::trace. A line "!REASON" says that it cannot be done.
//              LMSR_FORM is the form of real calls.
//
// An answer is a number, none, " and then a string, [ and then some numbers, or | and then several
// answers with tabs between. A * before it says that the function changed its argument.
#pragma once

#include "check/programs/call/request.hpp"

namespace lmsr::detail::call {

/// The folder must outlive the driver. Throws input::Error if a tool is missing or fails.
Driver driver_for(const Request& request, const BuildFolder& build_folder);

/// Throws input::Error, which says how to install Clang, if there is none.
std::string clang_for_proofs();

Driver in_c(const Request& request, const BuildFolder& build_folder);
Driver in_cpp(const Request& request, const BuildFolder& build_folder);
Driver in_go(const Request& request, const BuildFolder& build_folder);
Driver in_java(const Request& request, const BuildFolder& build_folder);
Driver in_rust(const Request& request, const BuildFolder& build_folder);

}  // namespace lmsr::detail::call
