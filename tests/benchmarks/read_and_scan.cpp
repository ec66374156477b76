// What the whole program is measured against: read a file in one go, and run the scalar scan.
#include <filesystem>
#include <fstream>
#include <iostream>
#include <memory>

#include "lmsr/rotation.hpp"

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  std::error_code error;
  const std::size_t size = std::filesystem::file_size(argv[1], error);
  if (error) return 2;
  const auto bytes = std::make_unique_for_overwrite<char[]>(size);  // NOLINT(*-c-arrays)
  std::ifstream(argv[1], std::ios::binary).read(bytes.get(), static_cast<std::streamsize>(size));
  std::cout << lmsr::two_pointer(std::string_view(bytes.get(), size)) << '\n';
}
