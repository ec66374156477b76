// A process that waits for this one to end, and then clears up after it. So a user's program and a
// temporary folder go however we end, even by SIGKILL.
#pragma once

#include <sys/types.h>

#include <string>

namespace lmsr::detail::janitor {

/// Names the process group that is to be killed, in place of any earlier one. 0 names none.
void guard_group(pid_t group);
/// Names the folder that is to be removed, in place of any earlier one. "" names none.
void guard_folder(const std::string& folder);

}  // namespace lmsr::detail::janitor
