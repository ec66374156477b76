language: c++
# Older images lack CMake 3.25, fmt 9 and Highway 1.
base_os_version: ubuntu-24-04
