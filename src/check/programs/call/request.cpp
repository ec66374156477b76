#include "check/programs/call/request.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "input/error.hpp"

namespace lmsr::detail::call {

std::size_t strings_of(const Request& request) { return request.problem == Problem::match ? 2 : 1; }

std::filesystem::path folder_of(const Request& request) {
  return std::filesystem::absolute(request.place).parent_path();
}

Declaration declaration_of(const Request& request, std::string_view source) {
  std::string wanted = request.function;
  for (std::size_t dot = 0; (dot = wanted.find('.')) != std::string::npos;)
    wanted.replace(dot, 1, "::");
  std::vector<Declaration> all = functions_in(source);
  Words names;
  for (const Declaration& each : all) names.push_back(each.qualified());
  std::erase_if(all, [&](const Declaration& each) {
    return !("::" + each.qualified()).ends_with("::" + wanted);
  });
  if (all.empty()) refuse_unknown(request, fmt::format("{}", fmt::join(names, " ")));
  return std::ranges::min(all, {}, [&](const Declaration& each) {
    return std::tuple(each.qualified() != wanted, each.parameters.size() < strings_of(request),
                      each.parameters.size());
  });
}

void refuse_signature(const Request& request) {
  throw input::Error(fmt::format("{} must take {}, with or without {}", request.function,
                                 strings_of(request) == 2 ? "two strings" : "one string",
                                 strings_of(request) == 2 ? "their lengths" : "its length"));
}

void refuse_unknown(const Request& request, std::string_view known) {
  throw input::Error(fmt::format("{} has no function {}. It has {}{}", request.place,
                                 request.function, known.empty() ? "none" : "these: ", known));
}

}  // namespace lmsr::detail::call
