#include "check/programs/call/c_family.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>
#include <sstream>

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
  if (source.starts_with("\xEF\xBB\xBF")) source.remove_prefix(3);
  return fmt::format(
      "#define main lmsr_own_main\n#line 1 \"{}\"\n{}\n\n#line 1 \"(the call by lmsr)\"\n#undef "
      "main\n",
      name, source);
}

/// What follows `#include` in its lines that start so.
Words includes_in(const std::string& source, char opening) {
  Words found;
  std::istringstream lines(source);
  for (std::string line; std::getline(lines, line);) {
    std::string packed = line;
    std::erase_if(packed, [](char c) { return c == ' ' || c == '\t'; });
    if (!packed.starts_with(std::string("#include") + opening)) continue;
    const std::size_t from = line.find(opening) + 1;
    found.push_back(line.substr(from, line.find_first_of("\">", from) - from));
  }
  return found;
}

/// Adds x.c, or its like, to the sources for each header "x.h" that the file includes and that has
/// one beside it.
void add_neighbours(const fs::path& file, std::vector<fs::path>& sources) {
  for (const std::string& name : includes_in(input::read_file(file), '"')) {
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
  } catch (const input::Error&) {
    Words plain = built(request, build_folder, compiler, file, flags);
    build_folder.warn(
        "warning: this compiler has no sanitizers, so a read out of range may go unnoticed");
    return plain;
  }
}

/// A pointer is the next string, or after those the room for the result. A number is the next
/// length.
std::string call_in_c(const Request& request, const Declaration& function) {
  Words arguments;
  Tokens letter;
  std::size_t pointers = 0;
  std::size_t lengths = 0;
  for (const Tokens& parameter : function.parameters) {
    const bool is_pointer = has(parameter, "*") || has(parameter, "[");
    if (is_pointer && pointers == 0) {
      const auto end = has(parameter, "*") ? std::ranges::find(parameter, "*")
                                           : std::ranges::find(parameter, "[") - 1;
      std::ranges::remove_copy(parameter.begin(), end, std::back_inserter(letter), "const");
    }
    arguments.push_back(is_pointer ? fmt::format("lmsr_strings[{}]", pointers++)
                                   : fmt::format("lmsr_lengths[{}]", lengths++));
  }
  const bool is_void = has(function.front, "void") && !has(function.front, "*");
  const std::size_t strings = strings_of(request);
  if (pointers < strings || pointers > 2 || (lengths != 0 && lengths != strings))
    refuse_signature(request);
  std::string answer =
      has(function.front, "*") ? "lmsr_letters({}, lmsr_lengths[0])" : "lmsr_number((long long){})";
  if (is_void)
    answer = fmt::format("{{}}, lmsr_letters(lmsr_strings[{}], lmsr_lengths[0])", pointers - 1);
  return fmt::format(
      "typedef {} LmsrLetter;\nenum {{ lmsr_terminated = {:d}, lmsr_any_length = {:d} }};\n#define "
      "LMSR_CALL {}\n",
      fmt::join(letter, " "), lengths == 0,
      request.problem == Problem::key && (!is_void || pointers > 1),
      fmt::format(fmt::runtime(answer),
                  fmt::format("{}({})", function.name, fmt::join(arguments, ", "))));
}

std::string callee_of(const Declaration& function) {
  std::string callee = "::" + function.qualified();
  if (!function.scopes.empty() && function.scopes.back().is_type && !has(function.front, "static"))
    callee.replace(callee.rfind("::"), 2, "().");
  return callee;
}

std::string main_in_cpp(const Request& request, std::string_view callee, std::string_view run) {
  return fmt::format(
      "signed main() {{ return ::lmsr_driver::{0}<{1}, {2}>([](auto&&... lmsr_given) -> "
      "decltype({3}(lmsr_given...)) {{ return {3}(lmsr_given...); }}); }}\n",
      run, strings_of(request), request.needs_ints, callee);
}

}  // namespace

Driver in_c(const Request& request, const BuildFolder& build_folder) {
  const Words compiler = tool("a C compiler", "CC", {"gcc", "clang", "cc"});
  const std::string source = input::read_file(request.place);
  const std::string whole = as_in_its_file(request, source) +
                            call_in_c(request, declaration_of(request, source)) +
                            std::string(driver("driver.h"));
  return {built_with_sanitizers(request, build_folder, compiler,
                                build_folder.write("call.c", whole), words_in("CFLAGS"))};
}

Driver in_cpp(const Request& request, const BuildFolder& build_folder) {
  const Words compiler = tool("a C++ compiler", "CXX", {"g++", "clang++", "c++"});
  const Words flags = Words{"-std=gnu++20"} + words_in("CXXFLAGS");
  const std::string source = input::read_file(request.place);
  build_folder.write_driver("driver.hpp");
  const std::string whole = "#include \"driver.hpp\"\n" + as_in_its_file(request, source) +
                            main_in_cpp(request, callee_of(declaration_of(request, source)), "run");
  const auto tracer = [=, &build_folder] {
    build_folder.write_driver("letter.hpp");
    build_folder.write_driver("lmsr/detail/compared_only.hpp");
    const Declaration function = declaration_of(request, source);
    const std::string own = without_system_headers(
        build_folder.run(compiler + flags +
                         Words{"-E", "-w", "-DNDEBUG", "-iquote", folder_of(request),
                               build_folder.write("own.cpp", as_in_its_file(request, source))}));
    const std::string traced = "#include \"letter.hpp\"\n" +
                               for_stand_ins(reached_from(function.name, own)) +
                               main_in_cpp(request, for_stand_ins(callee_of(function)), "trace");
    return built(request, build_folder, compiler, build_folder.write("trace.cpp", traced), flags);
  };
  return {
      built_with_sanitizers(request, build_folder, compiler, build_folder.write("call.cpp", whole),
                            Words{"-D_GLIBCXX_ASSERTIONS"} + flags),
      tracer};
}

}  // namespace lmsr::detail::call
