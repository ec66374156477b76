#include "input/files.hpp"

#include <fmt/format.h>

#include <cerrno>
#include <fstream>
#include <system_error>

#include "input/error.hpp"
#include "input/source.hpp"

namespace lmsr::input {

void fail_to_write(const std::string& what) {
  throw std::runtime_error(
      fmt::format("cannot write {}: {}", what, std::generic_category().message(errno)));
}

std::string read_file(const std::filesystem::path& path) {
  constexpr std::size_t most_bytes = std::size_t{1} << 29;
  std::string bytes;
  try {
    const SourcePointer source = open_file(path.string());
    for (std::string_view more = source->next(); !more.empty(); more = source->next()) {
      bytes += more;
      if (bytes.size() > most_bytes) throw Error("it is longer than 512 MiB");
    }
  } catch (const Error& error) {
    throw Error(fmt::format("{}: {}", path.string(), error.what()));
  }
  return bytes;
}

void write_file(const std::filesystem::path& path, std::string_view contents) {
  std::ofstream file(path, std::ios::binary);
  file << contents;
  file.close();
  if (!file) fail_to_write(path.string());
}

void check_writable(const std::filesystem::path& path) {
  const bool existed = std::filesystem::exists(std::filesystem::symlink_status(path));
  if (!std::ofstream(path, std::ios::app)) fail_to_write(path.string());
  if (!existed) std::filesystem::remove(path);
}

}  // namespace lmsr::input
