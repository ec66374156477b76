#include "check/programs/call/languages.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "check/programs/call/c_family.hpp"
#include "input/error.hpp"
#include "input/files.hpp"

namespace lmsr::detail::call {
namespace {

namespace fs = std::filesystem;

Words arguments_of(const Request& request) {
  return {request.place, request.function, std::to_string(strings_of(request)),
          request.needs_ints ? "ints" : "any"};
}

Driver in_python(const Request& request, const BuildFolder& build_folder) {
  const Words command = tool("Python", "PYTHON", {"python3"}) +
                        Words{"-B", build_folder.write_driver("driver.py")} + arguments_of(request);
  return {command, [=] { return Words(command); }};
}

Driver in_javascript(const Request& request, const BuildFolder& build_folder) {
  return {tool("Node.js", "NODE", {"nodejs", "node"}) +
          Words{build_folder.write_driver("driver.mjs")} + arguments_of(request)};
}

Driver in_java(const Request& request, const BuildFolder& build_folder) {
  const Words compiler = tool("a Java compiler", "JAVAC", {"javac"});
  const Words java = tool("Java", "JAVA", {"java"});
  const std::string source = input::read_file(request.place);
  const Tokens tokens = tokens_of(source);
  std::string package;
  fs::path root = folder_of(request);
  for (std::size_t i = 1; i < tokens.size() && tokens[0] == "package" && tokens[i - 1] != ";";
       i += 2) {
    (package += tokens[i]) += '.';
    root = root.parent_path();
  }
  const Declaration function = declaration_of(request, source);
  const std::string method = package + function.qualified("$");
  // A link, since a path in a list cannot hold a colon.
  fs::create_directory_symlink(root, build_folder.path("sources"));
  const std::string file = request.place.front() == '-' || request.place.front() == '@'
                               ? "./" + request.place
                               : request.place;
  build_folder.run(compiler + Words{"-encoding", "UTF-8", "-nowarn", "-d",
                                    build_folder.path("classes"), "-sourcepath",
                                    build_folder.path("sources"), file,
                                    build_folder.write_driver("LmsrDriver.java")});
  const Request exact{method.substr(0, method.size() - function.name.size() - 1),
                      std::string(function.name), request.problem, request.needs_ints};
  return {java +
          Words{"-ea", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-cp",
                build_folder.path("classes"), "LmsrDriver"} +
          arguments_of(exact)};
}

/// Gives the driver its type of strings, and the call.
std::string call_in_rust(const Request& request, const Declaration& function) {
  Words arguments;
  std::string type;
  std::size_t strings = 0;
  std::size_t lengths = 0;
  for (const Tokens& parameter : function.parameters) {
    const bool is_text = has(parameter, "str") || has(parameter, "String");
    if (!is_text && !has(parameter, "[") && !has(parameter, "Vec")) {
      arguments.push_back(fmt::format("strings[{}].len() as _", lengths++));
      continue;
    }
    const Tokens letters{"u8", "char", "u16", "i16", "u32", "i32", "u64", "i64", "usize", "isize"};
    const auto letter = std::ranges::find_first_of(parameter, letters);
    type = is_text ? "String" : fmt::format("Vec<{}>", letter == parameter.end() ? "u32" : *letter);
    arguments.push_back(
        fmt::format("{}strings[{}].clone()", has(parameter, "&") ? "&mut " : "", strings++));
  }
  if (strings != strings_of(request) || (lengths != 0 && lengths != strings))
    refuse_signature(request);
  return fmt::format(
      "type LmsrString = {};\nfn lmsr_call(strings: &[LmsrString]) -> String {{ "
      "lmsr_driver::Answer::shown(&{}({})) }}\n",
      type, function.qualified(), fmt::join(arguments, ", "));
}

// The driver follows the user's text in one crate, so that it can call what is private.
Driver in_rust(const Request& request, const BuildFolder& build_folder) {
  const Words compiler = tool("a Rust compiler", "RUSTC", {"rustc"});
  std::string source = input::read_file(request.place);
  if (source.starts_with("\xEF\xBB\xBF")) source.erase(0, 3);
  const std::string whole =
      fmt::format("#![no_main] {}\n{}{}", source,
                  call_in_rust(request, declaration_of(request, source)), driver("driver.rs"));
  const fs::path crate = build_folder.path("crate");
  const fs::path name = fs::path(request.place).filename();
  fs::create_directory(crate);
  for (const auto& entry : fs::directory_iterator(folder_of(request))) {
    if (entry.path().filename() != name)
      fs::create_symlink(entry.path(), crate / entry.path().filename());
  }
  input::write_file(crate / name, whole);
  build_folder.run(compiler +
                   Words{"--edition=2021", "-Copt-level=1", "-Cdebuginfo=1", "-Cdebug-assertions",
                         "-Awarnings", "--crate-name=call", "--remap-path-prefix",
                         crate.string() + "=" + fs::path(request.place).parent_path().string(),
                         "-o", build_folder.path("call"), crate / name} +
                   words_in("RUSTFLAGS"));
  return {{build_folder.path("call")}};
}

}  // namespace

Driver driver_for(const Request& request, const BuildFolder& build_folder) {
  static const std::map<std::string, Driver (*)(const Request&, const BuildFolder&), std::less<>>
      languages{{".py", in_python},      {".js", in_javascript}, {".mjs", in_javascript},
                {".cjs", in_javascript}, {".c", in_c},           {".cpp", in_cpp},
                {".cc", in_cpp},         {".cxx", in_cpp},       {".hpp", in_cpp},
                {".hh", in_cpp},         {".h", in_cpp},         {".java", in_java},
                {".rs", in_rust}};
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
