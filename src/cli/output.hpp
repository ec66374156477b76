// Standard output, standard error and written files. A failed write always throws.
#pragma once

#include <exception>
#include <filesystem>
#include <string>
#include <string_view>

namespace lmsr::cli {

/// The reader of standard output has gone, which ends the program quietly.
struct ClosedPipe : std::exception {};

/// Buffered.
void print(std::string_view text);
void flush();

/// One line on standard error.
void complain(std::string_view message);

/// Shows what is going on, if standard error is a terminal and the work has taken a while.
/// Any other output clears it.
void show_progress(std::string_view message);

/// The same, and where standard error is no terminal, a line in it every ten seconds.
void log_progress(std::string_view message);

void write_file(const std::filesystem::path& path, std::string_view contents);

/// Fails now, before long work, if the file could not be written later.
void check_writable(const std::filesystem::path& path);

}  // namespace lmsr::cli
