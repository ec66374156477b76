// The driver for Go joins the user's package, which an overlay turns into a program. So the files
// stay in their module, and the driver can call what is private.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "check/programs/call/languages.hpp"
#include "input/files.hpp"

namespace lmsr::detail::call {
namespace {

/// A parameter of a slice or a string is the next string, and any other the next length.
std::vector<Call> calls_in_go(const Request& request, const Declaration& function) {
  Words arguments;
  std::string type;
  std::size_t strings = 0;
  std::size_t lengths = 0;
  for (const Tokens& parameter : function.parameters) {
    if (has(parameter, "string") || has(parameter, "["))
      type = fmt::format("{}", fmt::join(parameter.begin() + 1, parameter.end(), ""));
    const bool is_length = has(parameter, "int") && !has(parameter, "[");
    if (is_length) arguments.emplace_back(lengths++ == 0 ? "len(s)" : "len(p)");
    if (!is_length) arguments.emplace_back(strings++ == 0 ? "s" : "p");
  }
  if (strings != strings_of(request) || (lengths != 0 && lengths != strings)) return {};
  const std::string receiver =
      function.scopes.empty() ? "" : fmt::format("new({}).", function.scopes.back().name);
  const std::string call =
      fmt::format("{}{}({})", receiver, function.name, fmt::join(arguments, ", "));
  // A generic function takes the second of these.
  return {{type, call}, {"[]int", call}};
}

/// The text as a file of the package main, without a main of its own.
std::string in_package_main(std::string text) {
  const Tokens tokens = tokens_of(text);
  std::vector<std::pair<std::string_view, std::string_view>> edits;
  for (std::size_t i = 1; i < tokens.size(); ++i) {
    if (i == 1) edits.emplace_back(tokens[i], "main");
    if (tokens[i - 1] == "func" && tokens[i] == "main") edits.emplace_back(tokens[i], "_");
  }
  const char* const start = text.data();
  std::ranges::reverse(edits);
  for (const auto& [token, replacement] : edits)
    text.replace(static_cast<std::size_t>(token.data() - start), token.size(), replacement);
  return text;
}

std::string json_string(std::string_view text) {
  std::string quoted = "\"";
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    quoted +=
        byte < ' ' || c == '"' || c == '\\' ? fmt::format("\\u{:04x}", byte) : std::string(1, c);
  }
  return quoted + '"';
}

}  // namespace

Driver in_go(const Request& request, const BuildFolder& build_folder) {
  const Words go = tool("Go", "GO", {"go"});
  const std::string source = source_of(request);
  const std::optional<Declaration> function = declaration_of(request, source);
  const std::filesystem::path folder = std::filesystem::canonical(folder_of(request));
  const std::filesystem::path file = folder / std::filesystem::path(request.place).filename();

  // The second setting leaves out the file's neighbours, which may be programs of their own.
  const auto build = [&](std::size_t setting, const Call* call) -> Driver {
    Words files;
    Words replacements;
    const auto add = [&](const std::filesystem::path& path, std::string_view text) {
      files.push_back(path);
      replacements.push_back(
          json_string(path.string()) + ':' +
          json_string(build_folder.write(fmt::format("{}.go", files.size()), text)));
    };
    std::string own = in_package_main(source);
    if (call != nullptr) {
      const bool is_void =
          function && tokens_of(function->signature).back() == ")" &&
          std::ranges::count(function->signature, '(') == 1 + std::ssize(function->scopes);
      own += fmt::format(
          fmt::runtime(is_void ? "\nfunc lmsrCall(s, p {}) []any {{ {}; return nil }}\n"
                               : "\nfunc lmsrCall(s, p {}) []any {{ return lmsrAll({}) }}\n"),
          call->type, call->expression);
    }
    add(file, own);
    add(folder / "lmsr_driver.go",
        call != nullptr ? driver("driver.go") : "package main\nfunc main() {}\n");
    for (const auto& entry : std::filesystem::directory_iterator(folder)) {
      const std::filesystem::path& other = entry.path();
      if (setting == 0 && other != file && other.extension() == ".go" &&
          !other.string().ends_with("_test.go"))
        add(other, in_package_main(input::read_file(other)));
    }
    const std::string overlay = build_folder.write(
        "overlay.json", fmt::format(R"({{"Replace":{{{}}}}})", fmt::join(replacements, ",")));
    build_folder.run(Words{"/bin/sh", "-c", R"(cd "$0" && exec "$@")", folder} + go +
                     Words{"build", "-overlay", overlay, "-o", build_folder.path("call")} + files);
    return {{build_folder.path("call")}};
  };
  return first_that_builds(
      request, function,
      function ? calls_in_go(request, *function)
               : calls_with(request, {"string", "[]byte", "[]rune"}, {"[]int", "[]int64"}),
      2, build);
}

}  // namespace lmsr::detail::call
