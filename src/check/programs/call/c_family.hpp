// Drivers for C and C++. The user's text and the driver are compiled as one file.
#pragma once

#include "check/programs/call/request.hpp"

namespace lmsr::detail::call {

Driver in_c(const Request& request, const BuildFolder& build_folder);
Driver in_cpp(const Request& request, const BuildFolder& build_folder);

}  // namespace lmsr::detail::call
