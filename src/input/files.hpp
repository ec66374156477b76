// Reads and writes whole files. Each failure throws an Error that names the file.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace lmsr::input {

/// All the bytes of a file, as they are. "-" is standard input.
std::string read_file(const std::filesystem::path& path);
void write_file(const std::filesystem::path& path, std::string_view contents);

/// Fails now, before long work, if the file could not be written later.
void check_writable(const std::filesystem::path& path);

/// Throws for a write to this file that has just failed.
[[noreturn]] void fail_to_write(const std::string& what);

}  // namespace lmsr::input
