// The driver for Java finds its method by reflection. An expression becomes a method of the user's
// class.
#include <fmt/format.h>

#include <algorithm>

#include "check/programs/call/languages.hpp"

namespace lmsr::detail::call {

Driver in_java(const Request& request, const BuildFolder& build_folder) {
  const Words compiler = tool("a Java compiler", "JAVAC", {"javac"});
  const Words java = tool("Java", "JAVA", {"java"});
  const std::string source = source_of(request);
  const Tokens tokens = tokens_of(source);
  const std::filesystem::path name = std::filesystem::path(request.place).filename();
  std::string owner;
  std::filesystem::path root = folder_of(request);
  for (std::size_t i = 1; i < tokens.size() && tokens[0] == "package" && tokens[i - 1] != ";";
       i += 2) {
    (owner += tokens[i]) += '.';
    root = root.parent_path();
  }
  const std::optional<Declaration> function = declaration_of(request, source);
  const std::vector<Declaration> all = functions_in(source);
  if (all.empty()) refuse_unknown(request, "");
  const Declaration& member =
      function ? *function : *std::ranges::min_element(all, {}, [](const Declaration& each) {
        return each.scopes.size();
      });
  // A compact source file has no class in its text, and gets one that is named after it.
  const std::string method = member.scopes.empty()
                                 ? fmt::format("{}${}", name.stem().string(), member.name)
                                 : member.qualified("$");
  owner += method.substr(0, method.size() - member.name.size() - 1);
  // The sources are reached through a link, since a path in a list cannot hold a colon.
  std::filesystem::create_directory_symlink(root, build_folder.path("sources"));

  const auto build = [&](std::size_t /*setting*/, const Call* call) -> Driver {
    std::string text = source;
    if (call != nullptr && !function) {
      text.insert(
          static_cast<std::size_t>(member.body.data() - source.data()) + member.body.size(),
          fmt::format(" {0}Object lmsrCall({1} s{2}) throws Throwable {{ return ({3}\n); }}",
                      has(member.front, "static") ? "static " : "", call->type,
                      strings_of(request) == 2 ? ", " + call->type + " p" : "", call->expression));
    }
    build_folder.run(compiler + Words{"-encoding", "UTF-8", "-nowarn", "-d",
                                      build_folder.path("classes"), "-sourcepath",
                                      build_folder.path("sources"),
                                      build_folder.write(("own" / name).string(), text),
                                      build_folder.write_driver("LmsrDriver.java")});
    return {java + Words{"-ea", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-cp",
                         build_folder.path("classes"), "LmsrDriver", owner,
                         function ? std::string(member.name) : "lmsrCall",
                         std::to_string(strings_of(request)), request.needs_ints ? "ints" : "any"}};
  };
  const std::vector<Call> calls = function
                                      ? std::vector<Call>(1)
                                      : calls_with(request, {"String", "char[]"},
                                                   {"int[]", "java.util.List<Integer>", "long[]"});
  return first_that_builds(request, function, calls, 1, build);
}

}  // namespace lmsr::detail::call
