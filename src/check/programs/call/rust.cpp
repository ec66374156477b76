// The driver for Rust follows the user's text in its module, so that it can call what is private.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "check/programs/call/languages.hpp"
#include "input/files.hpp"

namespace lmsr::detail::call {
namespace {

namespace fs = std::filesystem;

std::vector<Call> calls_in_rust(const Request& request, const Declaration& function) {
  Words arguments;
  std::string type;
  std::size_t strings = 0;
  std::size_t lengths = 0;
  for (const Tokens& parameter : function.parameters) {
    const bool is_text = has(parameter, "str") || has(parameter, "String");
    if (!is_text && !has(parameter, "[") && !has(parameter, "Vec")) {
      arguments.push_back(fmt::format("lmsr_lengths[{}] as _", lengths++));
      continue;
    }
    const Tokens letters{"u8", "char", "u16", "i16", "u32", "i32", "u64", "i64", "usize", "isize"};
    const auto letter = std::ranges::find_first_of(parameter, letters);
    type = is_text ? "String" : fmt::format("Vec<{}>", letter == parameter.end() ? "i64" : *letter);
    const char* const name = strings++ == 0 ? "s" : "p";
    arguments.push_back(
        fmt::format(fmt::runtime(has(parameter, "&") ? "&mut {}" : "{}.clone()"), name));
  }
  if (strings != strings_of(request) || (lengths != 0 && lengths != strings)) return {};
  return {{type, fmt::format("{}({})", function.qualified(), fmt::join(arguments, ", "))}};
}

/// Makes a copy of a folder out of links, in which these files have new texts.
void mirror(const fs::path& folder, const fs::path& copy,
            const std::map<fs::path, std::string>& texts) {
  fs::create_directories(copy);
  for (const auto& listed : fs::directory_iterator(folder)) {
    const fs::path& entry = listed.path();
    const auto is_inside = [&](const auto& file) {
      return file.first.string().starts_with((entry / "").string());
    };
    if (const auto text = texts.find(entry); text != texts.end()) {
      input::write_file(copy / entry.filename(), text->second);
    } else if (std::ranges::any_of(texts, is_inside)) {
      mirror(entry, copy / entry.filename(), texts);
    } else if (entry.filename() == "Cargo.lock") {
      fs::copy_file(entry, copy / entry.filename());  // Cargo may write to this file.
    } else {
      fs::create_symlink(entry, copy / entry.filename());
    }
  }
}

/// The folders above a file that hold a Cargo.toml: first its crate's, and last its workspace's.
std::vector<fs::path> cargo_folders(const fs::path& file) {
  std::vector<fs::path> folders;
  for (fs::path folder = file; folder != folder.parent_path();) {
    folder = folder.parent_path();
    if (fs::exists(folder / "Cargo.toml")) folders.push_back(folder);
  }
  return folders;
}

}  // namespace

Driver in_rust(const Request& request, const BuildFolder& build_folder) {
  const std::string source = source_of(request);
  const std::optional<Declaration> function = declaration_of(request, source);
  const fs::path file = fs::canonical(folder_of(request)) / fs::path(request.place).filename();
  const std::vector<fs::path> crate = cargo_folders(file);
  const fs::path copy = build_folder.path("copy");

  const auto build = [&](std::size_t setting, const Call* call) -> Driver {
    const bool is_alone = setting == 0;
    const fs::path top = is_alone ? file.parent_path() : crate.back();
    const bool is_library =
        !is_alone && file.filename() != "main.rs" && fs::exists(crate.front() / "src/lib.rs");
    const fs::path root =
        is_alone ? file : crate.front() / (is_library ? "src/lib.rs" : "src/main.rs");
    std::map<fs::path, std::string> texts{{root, input::read_file(root)}};
    texts[file] = source;
    // The driver is the program's entry, in place of any main of the user's.
    texts[root].insert(0, "#![no_main] ");
    texts[file] += call == nullptr
                       ? "\n#[export_name = \"main\"] pub extern \"C\" fn lmsr_main() {}"
                       : fmt::format("\n{}\nlmsr_driver!({}, s, p, lmsr_lengths, ({}\n));\n",
                                     driver("driver.rs"), call->type, call->expression);
    fs::remove_all(copy);
    mirror(top, copy, texts);
    const Words flags = Words{"-Copt-level=1",
                              "-Cdebuginfo=1",
                              "-Cdebug-assertions",
                              "--cap-lints=allow",
                              "--remap-path-prefix",
                              copy.string() + "=" + top.string(),
                              "--emit=link=" + build_folder.path("call")};
    if (is_alone) {
      build_folder.run(tool("a Rust compiler", "RUSTC", {"rustc"}) +
                       Words{"--edition=2021", "--crate-name=call", copy / file.filename()} +
                       flags + words_in("RUSTFLAGS"));
    } else {
      build_folder.run(tool("Cargo", "CARGO", {"cargo"}) +
                       Words{"rustc", "--quiet", "--manifest-path",
                             copy / fs::relative(crate.front(), top) / "Cargo.toml", "--target-dir",
                             build_folder.path("target")} +
                       (is_library ? Words{"--lib", "--crate-type=bin", "--"} : Words{"--"}) +
                       flags);
    }
    return {{build_folder.path("call")}};
  };
  const std::vector<Call> calls =
      function ? calls_in_rust(request, *function)
               : calls_with(request, {"String", "Vec<u8>", "Vec<char>"},
                            {"Vec<i32>", "Vec<i64>", "Vec<u32>", "Vec<usize>"});
  return first_that_builds(request, function, calls, crate.empty() ? 1 : 2, build);
}

}  // namespace lmsr::detail::call
