#include "cli/call/languages.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <set>
#include <sstream>

#include "cli/call/declarations.hpp"
#include "cli/output.hpp"
#include "input/error.hpp"

namespace lmsr::cli::call {
namespace {

namespace fs = std::filesystem;

std::size_t strings_of(const Request& request) { return request.problem == Problem::match ? 2 : 1; }
fs::path folder_of(const Request& request) { return fs::absolute(request.place).parent_path(); }

Words arguments_of(const Request& request) {
  return {request.place, request.function, std::to_string(strings_of(request)),
          request.needs_ints ? "ints" : "any"};
}

/// Of several with one name, the one with the fewest parameters that are enough.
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

[[noreturn]] void refuse_signature(const Request& request) {
  throw input::Error(fmt::format("{} must take {}, with or without {}", request.function,
                                 strings_of(request) == 2 ? "two strings" : "one string",
                                 strings_of(request) == 2 ? "their lengths" : "its length"));
}

// C and C++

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

/// For each header "x.h" that is included, x.c or its like, if that is beside it.
void add_neighbours(const fs::path& file, std::vector<fs::path>& sources) {
  for (const std::string& name : includes_in(read_file(file), '"')) {
    const fs::path header = fs::weakly_canonical(file.parent_path() / name);
    const fs::path partner = fs::path(header).replace_extension(sources.front().extension());
    if (partner == header || !fs::exists(partner) || std::ranges::count(sources, partner) > 0)
      continue;
    sources.push_back(partner);
    add_neighbours(partner, sources);
  }
}

Words built(const Request& request, const Workshop& workshop, const Words& compiler,
            const std::string& file, const Words& flags) {
  std::vector sources{fs::weakly_canonical(fs::absolute(request.place))};
  add_neighbours(sources.front(), sources);
  const Words command =
      compiler + Words{"-O1", "-w", "-iquote", folder_of(request), "-o", file + ".out"} + flags +
      Words{file} + Words(sources.begin() + 1, sources.end()) + words_in("LDFLAGS") + Words{"-lm"};
  workshop.run(command);
  return {file + ".out"};
}

Words built_with_sanitizers(const Request& request, const Workshop& workshop, const Words& compiler,
                            const std::string& file, const Words& flags) {
  try {
    const Words sanitizers{"-g1", "-fsanitize=address,undefined", "-fno-sanitize-recover=all"};
    return built(request, workshop, compiler, file, sanitizers + flags);
  } catch (const input::Error&) {
    Words plain = built(request, workshop, compiler, file, flags);
    complain("warning: this compiler has no sanitizers, so a read out of range may go unnoticed");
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

Driver in_c(const Request& request, const Workshop& workshop) {
  const Words compiler = tool("a C compiler", "CC", {"gcc", "clang", "cc"});
  const std::string source = read_file(request.place);
  const std::string whole = as_in_its_file(request, source) +
                            call_in_c(request, declaration_of(request, source)) +
                            std::string(driver("driver.h"));
  return {built_with_sanitizers(request, workshop, compiler, workshop.write("call.c", whole),
                                words_in("CFLAGS"))};
}

std::string main_in_cpp(const Request& request, const Declaration& function, std::string_view run) {
  std::string callee = "::" + function.qualified();
  if (!function.scopes.empty() && function.scopes.back().is_type && !has(function.front, "static"))
    callee.replace(callee.rfind("::"), 2, "().");
  return fmt::format(
      "signed main() {{ return ::lmsr_driver::{0}<{1}, {2}>([](auto&&... lmsr_given) -> "
      "decltype({3}(lmsr_given...)) {{ return {3}(lmsr_given...); }}); }}\n",
      run, strings_of(request), request.needs_ints, callee);
}

/// The names in a function's body, and in those of the functions that it may call.
void add_names_used(std::string_view name, const std::vector<Declaration>& all,
                    std::set<std::string_view>& used) {
  if (!used.insert(name).second) return;
  for (const Declaration& each : all) {
    for (const std::string_view token : each.name == name ? tokens_of(each.body) : Tokens())
      add_names_used(token, all, used);
  }
}

/// The text with letters for the integers of the function's first parameter. Functions that it does
/// not call lose their bodies, since those need not compile for letters.
std::string ready_for_letters(const std::string& source, const Declaration& function) {
  std::string changed = source;
  const auto replace = [&](std::string_view part, std::string_view by) {
    changed.replace(static_cast<std::size_t>(part.data() - source.data()), part.size(),
                    fmt::format("{:{}}", by, part.size()));
  };
  const std::vector<Declaration> all = functions_in(source);
  std::set<std::string_view> used;
  add_names_used(function.name, all, used);
  for (const Declaration& each : all) {
    constexpr std::string_view nothing = "{throw;}";
    if (!used.contains(each.name) && each.body.size() >= nothing.size())
      replace(each.body, nothing);
  }
  for (const std::string_view token :
       function.parameters.empty() ? Tokens() : function.parameters.front()) {
    if (token == "int") replace(token, "L_t");
  }
  return changed;
}

Driver in_cpp(const Request& request, const Workshop& workshop) {
  const Words compiler = tool("a C++ compiler", "CXX", {"g++", "clang++", "c++"});
  const Words flags = Words{"-std=gnu++20"} + words_in("CXXFLAGS");
  const std::string source = read_file(request.place);
  workshop.write_driver("driver.hpp");
  const std::string whole = "#include \"driver.hpp\"\n" + as_in_its_file(request, source) +
                            main_in_cpp(request, declaration_of(request, source), "run");
  const auto tracer = [=, &workshop] {
    workshop.write_driver("letter.hpp");
    const Declaration function = declaration_of(request, source);
    std::string traced = "#include \"letter.hpp\"\n";
    for (const std::string& header : includes_in(source, '<'))
      traced += fmt::format("#include <{}>\n", header);
    traced += "#define char L_t\n#define string L_string\n#define string_view L_view\n";
    traced += as_in_its_file(request, ready_for_letters(source, function)) +
              main_in_cpp(request, function, "trace");
    return built(request, workshop, compiler, workshop.write("trace.cpp", traced), flags);
  };
  return {built_with_sanitizers(request, workshop, compiler, workshop.write("call.cpp", whole),
                                Words{"-D_GLIBCXX_ASSERTIONS"} + flags),
          tracer};
}

// The others

Driver in_python(const Request& request, const Workshop& workshop) {
  const Words command = tool("Python", "PYTHON", {"python3"}) +
                        Words{"-B", workshop.write_driver("driver.py")} + arguments_of(request);
  return {command, [=] { return Words(command); }};
}

Driver in_javascript(const Request& request, const Workshop& workshop) {
  return {tool("Node.js", "NODE", {"nodejs", "node"}) + Words{workshop.write_driver("driver.mjs")} +
          arguments_of(request)};
}

Driver in_java(const Request& request, const Workshop& workshop) {
  const Words compiler = tool("a Java compiler", "JAVAC", {"javac"});
  const Words java = tool("Java", "JAVA", {"java"});
  const std::string source = read_file(request.place);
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
  fs::create_directory_symlink(root, workshop.path("sources"));
  const std::string file = request.place.front() == '-' || request.place.front() == '@'
                               ? "./" + request.place
                               : request.place;
  workshop.run(compiler + Words{"-encoding", "UTF-8", "-nowarn", "-d", workshop.path("classes"),
                                "-sourcepath", workshop.path("sources"), file,
                                workshop.write_driver("LmsrDriver.java")});
  const Request exact{method.substr(0, method.size() - function.name.size() - 1),
                      std::string(function.name), request.problem, request.needs_ints};
  return {java +
          Words{"-ea", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-cp",
                workshop.path("classes"), "LmsrDriver"} +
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
Driver in_rust(const Request& request, const Workshop& workshop) {
  const Words compiler = tool("a Rust compiler", "RUSTC", {"rustc"});
  std::string source = read_file(request.place);
  if (source.starts_with("\xEF\xBB\xBF")) source.erase(0, 3);
  const std::string whole =
      fmt::format("#![no_main] {}\n{}{}", source,
                  call_in_rust(request, declaration_of(request, source)), driver("driver.rs"));
  const fs::path crate = workshop.path("crate");
  const fs::path name = fs::path(request.place).filename();
  fs::create_directory(crate);
  for (const auto& entry : fs::directory_iterator(folder_of(request))) {
    if (entry.path().filename() != name)
      fs::create_symlink(entry.path(), crate / entry.path().filename());
  }
  write_file(crate / name, whole);
  workshop.run(compiler +
               Words{"--edition=2021", "-Copt-level=1", "-Cdebuginfo=1", "-Cdebug-assertions",
                     "-Awarnings", "--crate-name=call", "--remap-path-prefix",
                     crate.string() + "=" + fs::path(request.place).parent_path().string(), "-o",
                     workshop.path("call"), crate / name} +
               words_in("RUSTFLAGS"));
  return {{workshop.path("call")}};
}

}  // namespace

void refuse_unknown(const Request& request, std::string_view known) {
  throw input::Error(fmt::format("{} has no function {}. It has {}{}", request.place,
                                 request.function, known.empty() ? "none" : "these: ", known));
}

Driver driver_for(const Request& request, const Workshop& workshop) {
  static const std::map<std::string, Driver (*)(const Request&, const Workshop&), std::less<>>
      languages{{".py", in_python},      {".js", in_javascript}, {".mjs", in_javascript},
                {".cjs", in_javascript}, {".c", in_c},           {".cpp", in_cpp},
                {".cc", in_cpp},         {".cxx", in_cpp},       {".hpp", in_cpp},
                {".hh", in_cpp},         {".h", in_cpp},         {".java", in_java},
                {".rs", in_rust}};
  const auto language = languages.find(fs::path(request.place).extension().string());
  if (fs::is_regular_file(request.place) && language != languages.end())
    return language->second(request, workshop);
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
  return in_python(request, workshop);
}

}  // namespace lmsr::cli::call
