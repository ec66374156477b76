// The manual page and the shells' completions, from what the commands declare.
#pragma once

#include <string>

namespace lmsr::cli {

std::string manual_page();
std::string bash_completion();
std::string zsh_completion();

}  // namespace lmsr::cli
