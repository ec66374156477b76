// Which claims the arguments of `lmsr verify` name.
#pragma once

#include "verify/trusted/runner.hpp"

namespace lmsr::cli {

/// Whether an argument is a path. No claim has a dot or a slash in its name.
bool names_a_file(const std::string& name);

/// All claims if there is no name. A file is read as a user's lemma, with this bound and time-out.
/// Throws input::Error for a name that is unknown, or a file that cannot be read.
std::vector<verify::Claim> claims_named(const std::vector<std::string>& names, verify::Int bound,
                                        std::chrono::duration<double> timeout);

}  // namespace lmsr::cli
