#include "verify/lean/package.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <fstream>
#include <list>
#include <set>
#include <sstream>

#include "process/child.hpp"
#include "verify/lean/terms.hpp"
#include "verify/lean/transcript.hpp"
#include "verify/trusted/kernel/goals.hpp"
#include "verify/trusted/logic/session.hpp"

namespace lmsr::verify::lean {
namespace {

namespace fs = std::filesystem;
using Result = Export::Result;

std::vector<std::pair<std::string_view, std::string_view>> package_files() {
  return {
#include "package_files.inc"
  };
}

/// Lean's memory grows with a file, and each file is one job.
constexpr std::size_t facts_per_file = 500;

void write(const fs::path& path, std::string_view text) {
  fs::create_directories(path.parent_path());
  std::ofstream file(path, std::ios::binary);
  if (!(file << text).flush()) throw std::runtime_error("cannot write " + path.string());
}

/// What a claim's process sends to its parent. The first character of that is the Result.
std::string answer_for(const Claim& claim, const std::string& name, Clock::time_point deadline) {
  const auto tagged = [](Result result, std::string_view text) {
    return fmt::format("{:c}{}", static_cast<char>(result), text);
  };
  try {
    const Session session(Binders::defined, deadline);
    if (claim.checks.proof) {
      claim.checks.proof();
    } else {
      claim.checks.attempt();
    }
    const AcceptedGoals goals = Session::current().cache<AcceptedGoals>();
    const auto has_reals = [](const Theorem& goal) {
      return std::ranges::any_of(symbols_of(goal.formula()),
                                 [](Expr e) { return e->sort == Sort::real; });
    };
    if (std::ranges::any_of(goals, has_reals)) return tagged(Result::over_the_reals, "");
    return tagged(Result::written, transcript_of(name, goals));
  } catch (const std::exception& error) {
    return tagged(Result::failed, error.what());
  }
}

/// The claims' names in Lean. Our own claims choose first, so that a user's file never takes the
/// name of one.
std::vector<std::string> names_of(std::span<const Claim* const> claims) {
  std::set<std::string> taken;
  for (const Claim& claim : all_claims()) taken.insert(identifier(claim.name));
  std::vector<std::string> names;
  for (const Claim* claim : claims) {
    std::string name = identifier(claim->name);
    if (!claim->checks.proof) {
      name = identifier(fs::path(claim->name).stem().string().substr(0, 100));
      std::ranges::transform(name, name.begin(),
                             [](char c) { return static_cast<char>(std::tolower(c)); });
      if (name.empty() || name[0] < 'a') name.insert(0, "lemma_");
      while (!taken.insert(name).second) name += '_';
    }
    names.push_back(name);
  }
  return names;
}

std::vector<std::string> answers_for(std::span<const Claim* const> claims,
                                     std::span<const std::string> names, const Settings& settings) {
  std::vector<std::string> answers(claims.size());
  std::map<std::size_t, process::Child> running;
  for (std::size_t next = 0; next < claims.size() || !running.empty();) {
    if (next < claims.size() && running.size() < settings.jobs) {
      if (settings.progress) settings.progress(*claims[next], "export");
      const auto deadline = Clock::now() + std::chrono::ceil<Clock::duration>(settings.timeout);
      const auto work = [&](const process::Child::Send& send) {
        send(answer_for(*claims[next], names[next], deadline));
      };
      running.try_emplace(next, work, deadline);
      ++next;
      continue;
    }
    std::vector<process::Child*> children;
    for (auto& [i, child] : running) children.push_back(&child);
    process::Child::await(children);
    for (auto& [i, child] : running) {
      if (child.ending && child.ending->is_normal()) answers[i] = std::move(child.received);
    }
    std::erase_if(running, [](const auto& each) { return each.second.ending.has_value(); });
  }
  return answers;
}

/// The facts of all claims, each once.
class Facts {
 public:
  /// The module that replays a transcript, with a name for each of its facts.
  std::string module_for(const std::string& transcript) {
    std::set<std::size_t> files;
    std::string text;
    std::istringstream lines(transcript);
    for (std::string line; std::getline(lines, line); text += line + '\n') {
      if (!line.starts_with("fact ")) continue;
      const auto [entry, is_new] = numbers_.try_emplace(line, numbers_.size());
      const std::size_t file = entry->second / facts_per_file;
      if (file == files_.size())
        files_.emplace_back("import Lmsr.Logic\nnamespace Lmsr.Facts\nopen Logic\n\n");
      if (is_new)
        files_[file] +=
            fmt::format("theorem fact_{} {} := by routine\n", entry->second, line.substr(5));
      files.insert(file);
      line = fmt::format("quote Facts.fact_{}", entry->second);
    }
    std::string imports = "import Lmsr.Replay\n";
    for (const std::size_t file : files) imports += fmt::format("import Lmsr.Facts.Part{}\n", file);
    return fmt::format("{}namespace Lmsr\nopen Logic\n\nreplay \"\n{}\"\n", imports, text);
  }

  void write_to(const fs::path& folder) const {
    for (std::size_t i = 0; i < files_.size(); ++i)
      write(folder / fmt::format("Part{}.lean", i), files_[i]);
  }

 private:
  std::unordered_map<std::string, std::size_t> numbers_;
  std::vector<std::string> files_;
};

/// The claims that the handwritten files import, and that these imports lack.
std::vector<std::string> lacking_for_the_paper(const std::string& imports) {
  const auto is_needed = [](const std::string& line) {
    return std::ranges::any_of(package_files(), [&](const auto& file) {
      return file.second.find(line) != std::string_view::npos;
    });
  };
  std::vector<std::string> names;
  for (const Claim& claim : all_claims()) {
    const std::string line = fmt::format("import Lmsr.Claims.{}\n", identifier(claim.name));
    if (is_needed(line) && imports.find(line) == std::string::npos) names.push_back(claim.name);
  }
  return names;
}

}  // namespace

void prepare(const fs::path& folder) {
  fs::create_directories(folder);
  if (!fs::is_empty(folder) && !fs::exists(folder / "Lmsr/Replay.lean"))
    throw std::runtime_error(folder.string() + " is not empty, and holds no earlier export");
}

Package write_package(const fs::path& folder, std::span<const Claim* const> proved,
                      const Settings& settings) {
  const std::vector<std::string> names = names_of(proved);
  const std::vector<std::string> answers = answers_for(proved, names, settings);
  for (const auto& [name, text] : package_files()) write(folder / name, text);
  std::vector<Export> exports;
  Facts facts;
  std::string imports = "import Lmsr.Audit\n";
  for (std::size_t i = 0; i < proved.size(); ++i) {
    if (answers[i].empty()) {
      exports.push_back({proved[i], Result::failed, "its process ran out of time or memory"});
      continue;
    }
    Export& last = exports.emplace_back(
        Export{proved[i], static_cast<Result>(answers[i][0]), answers[i].substr(1)});
    if (last.result != Result::written) continue;
    write(folder / "Lmsr/Claims" / (names[i] + ".lean"), facts.module_for(last.detail));
    imports += fmt::format("import Lmsr.Claims.{}\n", names[i]);
    last.detail = "Lmsr." + names[i];
  }
  facts.write_to(folder / "Lmsr/Facts");
  const std::vector<std::string> lacking = lacking_for_the_paper(imports);
  write(folder / "Lmsr.lean",
        imports +
            (lacking.empty()
                 ? "import Lmsr.PaperProofs\n\nexample : Lmsr.Paper.Results := Lmsr.Paper.results\n"
                 : fmt::format("\n-- The results of Lmsr/Paper.lean are left out. They need: {}\n",
                               fmt::join(lacking, " "))) +
            "\naudit\n");
  return {exports, lacking};
}

}  // namespace lmsr::verify::lean
