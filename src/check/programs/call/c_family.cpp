// Drivers for C and C++. The user's text and the driver are compiled as one file.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <sstream>

#include "check/programs/call/languages.hpp"
#include "check/programs/call/stand_ins.hpp"
#include "input/error.hpp"
#include "input/files.hpp"

namespace lmsr::detail::call {
namespace {

namespace fs = std::filesystem;

/// The user's text under its own name, so that errors point at their file.
std::string as_in_its_file(const Request& request, std::string_view source) {
  std::string name;
  for (const char c : request.place) name += fmt::format("\\{:03o}", static_cast<unsigned char>(c));
  return fmt::format(
      "#define main lmsr_own_main\n#line 1 \"{}\"\n{}\n\n#line 1 \"(the call by lmsr)\"\n#undef "
      "main\n",
      name, source);
}

/// The files that a text includes by a name in quotes.
Words includes_in(const std::string& source) {
  Words found;
  std::istringstream lines(source);
  for (std::string line; std::getline(lines, line);) {
    std::string packed = line;
    std::erase_if(packed, [](char c) { return c == ' ' || c == '\t'; });
    if (!packed.starts_with("#include\"")) continue;
    const std::size_t from = line.find('"') + 1;
    found.push_back(line.substr(from, line.find_first_of("\">", from) - from));
  }
  return found;
}

/// Adds x.c, or its like, to the sources for each header "x.h" that the file includes and that has
/// one beside it.
void add_neighbours(const fs::path& file, std::vector<fs::path>& sources) {
  for (const std::string& name : includes_in(input::read_file(file))) {
    const fs::path header = fs::weakly_canonical(file.parent_path() / name);
    const fs::path partner = fs::path(header).replace_extension(sources.front().extension());
    if (partner == header || !fs::exists(partner) || std::ranges::count(sources, partner) > 0)
      continue;
    sources.push_back(partner);
    add_neighbours(partner, sources);
  }
}

Words built(const Request& request, const BuildFolder& build_folder, const Words& compiler,
            const std::string& file, const Words& flags) {
  std::vector sources{fs::weakly_canonical(fs::absolute(request.place))};
  add_neighbours(sources.front(), sources);
  const Words command =
      compiler + Words{"-O1", "-w", "-iquote", folder_of(request), "-o", file + ".out"} + flags +
      Words{file} + Words(sources.begin() + 1, sources.end()) + words_in("LDFLAGS") + Words{"-lm"};
  build_folder.run(command);
  return {file + ".out"};
}

Words built_with_sanitizers(const Request& request, const BuildFolder& build_folder,
                            const Words& compiler, const std::string& file, const Words& flags) {
  try {
    const Words sanitizers{"-g1", "-fsanitize=address,undefined", "-fno-sanitize-recover=all"};
    return built(request, build_folder, compiler, file, sanitizers + flags);
  } catch (const BuildFolder::ToolFailure& failure) {
    const std::string_view errors = failure.what();
    const auto is_named = [&](std::string_view name) {
      return errors.find(name) != std::string_view::npos;
    };
    if (std::ranges::none_of(std::array{"asan", "ubsan", "sanitize"}, is_named)) throw;
    Words plain = built(request, build_folder, compiler, file, flags);
    build_folder.warn(
        "warning: this compiler has no sanitizers, so a read out of range may go unnoticed");
    return plain;
  }
}

Driver only_compiled(const Request& request, const BuildFolder& build_folder, const Words& compiler,
                     const std::string& file) {
  build_folder.run(compiler + Words{"-fsyntax-only", "-w", "-iquote", folder_of(request), file});
  return {};
}

/// A pointer is the next string, or after those the room for the result. A number is the next
/// length.
std::vector<Call> calls_in_c(const Request& request, const Declaration& function) {
  Words arguments;
  Tokens letter;
  std::size_t pointers = 0;
  std::size_t lengths = 0;
  for (const Tokens& parameter : function.parameters) {
    const bool is_pointer = has(parameter, "*") || has(parameter, "[");
    if (std::ranges::count(parameter, "*") > 1 || has(parameter, "(")) return {};
    if (is_pointer && pointers == 0) {
      const auto end = has(parameter, "*") ? std::ranges::find(parameter, "*")
                                           : std::ranges::find(parameter, "[") - 1;
      std::ranges::remove_copy(parameter.begin(), end, std::back_inserter(letter), "const");
    }
    if (is_pointer) arguments.emplace_back(pointers++ == 0 ? "s" : "p");
    if (!is_pointer) arguments.emplace_back(lengths++ == 0 ? "n" : "m");
  }
  const bool is_void = has(function.front, "void") && !has(function.front, "*");
  const std::size_t strings = strings_of(request);
  if (pointers < strings || pointers > 2 || (lengths != 0 && lengths != strings)) return {};
  const std::string_view result = pointers == 1 ? ", s" : ", p";
  return {
      {fmt::format("{}", fmt::join(letter, " ")),
       fmt::format("{}({}){}", function.name, fmt::join(arguments, ", "), is_void ? result : "")}};
}

bool is_terminated(const std::optional<Declaration>& function, const Call& call) {
  return !function ||
         !has(tokens_of(std::string_view(call.expression).substr(function->name.size())), "n");
}

std::string main_in_c(const Request& request, const std::optional<Declaration>& function,
                      const Call& call) {
  const bool is_in_place = call.expression.ends_with(", s");
  return fmt::format(
      "typedef {} LmsrLetter;\nenum {{ lmsr_terminated = {:d}, lmsr_any_length = {:d} }};\n{}\n"
      "static void lmsr_call(LmsrLetter* s, size_t n, LmsrLetter* p, size_t m) {{\n#line 1 \"(the "
      "call)\"\nLMSR_SHOW(({}\n), s, n); }}\n",
      call.type, is_terminated(function, call), request.problem == Problem::key && !is_in_place,
      driver("driver.h"), call.expression);
}

std::string callee_of(const Declaration& function) {
  std::string callee = "::" + function.qualified();
  if (!function.scopes.empty() && function.scopes.back().is_type && !has(function.front, "static"))
    callee.replace(callee.rfind("::"), 2, "().");
  return callee;
}

/// A call without a type names a function, and the driver tries each type and form of call on it.
std::string main_in_cpp(const Request& request, const Call& call, std::string_view mode) {
  if (call.type.empty()) {
    return fmt::format(
        "signed main() {{ return ::lmsr_driver::{0}<{1}, {2}>([](auto&&... lmsr_given) -> "
        "decltype({3}(lmsr_given...)) {{ return {3}(lmsr_given...); }}); }}\n",
        mode, strings_of(request), request.needs_ints, call.expression);
  }
  return fmt::format(
      "signed main() {{ auto lmsr_call = []({0}& s{2}) {{\n#line 1 \"(the call)\"\nreturn ({3}\n); "
      "}};\n"
      "return ::lmsr_driver::{1}_on_one_of<{4}, decltype(lmsr_call), {0}>(lmsr_call); }}\n",
      call.type, mode, strings_of(request) == 2 ? fmt::format(", {}& p", call.type) : "",
      call.expression, strings_of(request));
}

Words tracer_in_cpp(const Request& request, const BuildFolder& build_folder, const Words& compiler,
                    const std::string& text, const Call& call) {
  build_folder.write_driver("letter.hpp");
  build_folder.write_driver("lmsr/detail/compared_only.hpp");
  const std::string own = without_system_headers(
      build_folder.run(compiler + Words{"-E", "-w", "-DNDEBUG", "-iquote", folder_of(request),
                                        build_folder.write("own.cpp", text)}));
  const std::string_view entry =
      call.type.empty() ? tokens_of(call.expression).back() : call.expression;
  const Call traced{call.type.empty() ? "" : "std::L_string", for_stand_ins(call.expression)};
  const std::string whole = "#include \"letter.hpp\"\n" + for_stand_ins(reached_from(entry, own)) +
                            main_in_cpp(request, traced, "trace");
  return built(request, build_folder, compiler, build_folder.write("trace.cpp", whole), {});
}

/// The arguments of the script that reads C and C++. The user's text is followed by `entry`, which
/// declares lmsr_letter and defines lmsr_entry.
Words reader_for(const Request& request, const BuildFolder& build_folder, const Words& compiler,
                 const Words& flags, const std::string& text, const std::string& entry,
                 bool is_terminated) {
  const bool is_c = request.place.ends_with(".c");
  const std::string whole =
      text +
      "#undef int\n#ifdef __CHAR_UNSIGNED__\nint lmsr_char_is_unsigned;\n#endif\n"
      "int lmsr_widths[sizeof(short) == 2 && sizeof(int) == 4 && sizeof(long) == 8 ? 1 : -1];\n" +
      entry;
  return Words{"read_clang.py", is_c ? "c" : "c++",
               build_folder.write(is_c ? "proved.c" : "proved.cpp", whole),
               is_terminated ? "terminated" : "bare", clang_for_proofs()} +
         compiler + Words{"--", "-iquote" + folder_of(request).string()} + flags;
}

/// `described` is the number of the way in which driver.hpp calls the function, and the input's
/// type.
std::string entry_in_cpp(const Call& call, const std::string& described) {
  const int shape = std::stoi(described);
  constexpr std::array arguments{
      "", "s", "s, s.size()", "s.data()", "s.data(), s.size()", "s.begin(), s.end()"};
  const std::string made =
      call.type.empty() ? fmt::format("{}({})", call.expression,
                                      arguments.at(static_cast<std::size_t>(std::abs(shape))))
                        : call.expression;
  return fmt::format(
      "{0}::value_type lmsr_letter;\nauto lmsr_entry({0} s) {{ {1} ({2}\n); {3} }}\n",
      described.substr(described.find(' ')), shape < 0 ? "" : "return", made,
      shape < 0 ? "return s;" : "");
}

/// The lines of the prelude that the source may need. A line that ends in a name, as a comment, is
/// only for a source that uses the name.
std::string prelude_for(std::string_view source) {
  const Tokens used = tokens_of(source);
  std::string prelude;
  std::istringstream lines{std::string(driver("prelude.txt"))};
  for (std::string line; std::getline(lines, line);) {
    const std::size_t comment = line.find("  // ");
    if (comment == std::string::npos || has(used, std::string_view(line).substr(comment + 5)))
      prelude += line + '\n';
  }
  return prelude;
}

}  // namespace

std::string clang_for_proofs() {
  return tool("Clang, which --prove needs for C and C++ (on Debian: apt install clang),", "CLANG",
              {"clang", "clang-21", "clang-20", "clang-19", "clang-16", "clang-15", "clang-14"})
      .front();
}

Driver in_c(const Request& request, const BuildFolder& build_folder) {
  const Words compiler = tool("a C compiler", "CC", {"gcc", "clang", "cc"});
  const std::string source = source_of(request);
  const std::optional<Declaration> function = declaration_of(request, source);
  const std::string own = as_in_its_file(request, source);
  const Words flags = words_in("CFLAGS");
  const auto build = [&](std::size_t /*setting*/, const Call* call) -> Driver {
    if (call == nullptr)
      return only_compiled(request, build_folder, compiler + flags,
                           build_folder.write("own.c", own));
    // C would pass a string where integers are expected, and call a function that it does not know.
    const std::string strict =
        function ? ""
                 : "#pragma GCC diagnostic error \"-Wincompatible-pointer-types\"\n#pragma GCC "
                   "diagnostic error \"-Wint-conversion\"\n";
    const std::string file =
        build_folder.write("call.c", own + strict + main_in_c(request, function, *call));
    if (!function)
      build_folder.run(compiler + flags +
                       Words{"-fsyntax-only", "-iquote", folder_of(request), file});
    const std::string entry = fmt::format(
        "{0} lmsr_letter;\nlong long lmsr_entry({0}* s, unsigned long n) {{ return ({1}\n); }}\n",
        call->type, call->expression);
    return {built_with_sanitizers(request, build_folder, compiler, file, flags), nullptr,
            [=, &build_folder, ends = is_terminated(function, *call)](const std::string&,
                                                                      const std::string&) {
              return reader_for(request, build_folder, compiler, flags, own, entry, ends);
            }};
  };
  return first_that_builds(request, function,
                           function ? calls_in_c(request, *function)
                                    : calls_with(request, {"char"}, {"int", "long", "long long"}),
                           1, build);
}

Driver in_cpp(const Request& request, const BuildFolder& build_folder) {
  const Words compiler = tool("a C++ compiler", "CXX", {"g++", "clang++", "c++"});
  const Words flags = Words{"-std=gnu++20"} + words_in("CXXFLAGS");
  const std::string source = source_of(request);
  const std::optional<Declaration> function = declaration_of(request, source);
  build_folder.write_driver("driver.hpp");
  const auto build = [&](std::size_t setting, const Call* call) -> Driver {
    const std::string own =
        (setting == 0 ? "" : prelude_for(source)) + as_in_its_file(request, source);
    const std::string text = "#include \"driver.hpp\"\n" + own;
    if (call == nullptr)
      return only_compiled(request, build_folder, compiler + flags,
                           build_folder.write("own.cpp", text));
    const Words command = built_with_sanitizers(
        request, build_folder, compiler,
        build_folder.write("call.cpp", text + main_in_cpp(request, *call, "run")),
        Words{"-D_GLIBCXX_ASSERTIONS"} + flags);
    if (setting != 0)
      build_folder.warn(request.place +
                        " does not compile alone, so it got a contest prelude: the standard "
                        "headers, 'using namespace std' and the usual short names");
    return {command,
            [=, &build_folder, call = *call] {
              return tracer_in_cpp(request, build_folder, compiler + flags, own, call);
            },
            [=, &build_folder, call = *call](const std::string& /*form*/,
                                             const std::string& described) {
              return reader_for(request, build_folder, compiler, flags,
                                "#include <string>\n#include <vector>\n" + own,
                                entry_in_cpp(call, described),
                                described.find("string") != std::string::npos);
            }};
  };
  if (function) return first_that_builds(request, function, {{"", callee_of(*function)}}, 2, build);
  const std::vector<Call> calls =
      calls_with(request, {"std::string"}, {"std::vector<signed>", "std::vector<long long>"});
  return first_that_builds(request, function, calls, 2, build);
}

}  // namespace lmsr::detail::call
