#include "check/programs/call/languages.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "input/error.hpp"

namespace lmsr::detail::call {
namespace {

namespace fs = std::filesystem;

Words arguments_of(const Request& request) {
  return {request.place, request.function, request.expression, std::to_string(strings_of(request))};
}

Driver in_python(const Request& request, const BuildFolder& build_folder) {
  const Words command = tool("Python", "PYTHON", {"python3"}) +
                        Words{"-B", build_folder.write_driver("driver.py")} + arguments_of(request);
  const auto reader = [=](const std::string& form, const std::string& /*call*/) {
    return Words{"read_python.py", request.place, request.function, request.expression, form};
  };
  return {command, [=] { return Words(command); }, reader};
}

Driver in_javascript(const Request& request, const BuildFolder& build_folder) {
  build_folder.write_driver("loader.mjs");
  return {tool("Node.js", "NODE", {"node", "nodejs"}) +
          Words{build_folder.write_driver("driver.mjs")} + arguments_of(request)};
}

}  // namespace

Driver driver_for(const Request& request, const BuildFolder& build_folder) {
  static const std::map<std::string, Driver (*)(const Request&, const BuildFolder&), std::less<>>
      languages{{".py", in_python},      {".js", in_javascript}, {".mjs", in_javascript},
                {".cjs", in_javascript}, {".c", in_c},           {".cpp", in_cpp},
                {".cc", in_cpp},         {".cxx", in_cpp},       {".hpp", in_cpp},
                {".hh", in_cpp},         {".h", in_cpp},         {".java", in_java},
                {".rs", in_rust},        {".go", in_go},         {".ts", in_javascript},
                {".mts", in_javascript}, {".cts", in_javascript}};
  const auto language = languages.find(fs::path(request.place).extension().string());
  if (fs::is_regular_file(request.place) && language != languages.end())
    return language->second(request, build_folder);
  if (fs::is_regular_file(request.place)) {
    Words endings;
    for (const auto& [ending, make] : languages) endings.push_back(ending);
    throw input::Error(
        fmt::format("{}: its name must end in one of {}", request.place, fmt::join(endings, " ")));
  }
  const auto is_in_module_name = [](char c) {
    return c == '.' || is_identifier(std::string{'_', c});
  };
  if (language != languages.end() || !std::ranges::all_of(request.place, is_in_module_name))
    throw input::Error(request.place + ": there is no such file");
  return in_python(request, build_folder);
}

}  // namespace lmsr::detail::call
