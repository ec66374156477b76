#include "verify/trusted/user/lemma.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <memory>

#include "input/error.hpp"
#include "input/smt_commands.hpp"
#include "verify/trusted/bounded/fixed_world.hpp"
#include "verify/trusted/checks/checks.hpp"
#include "verify/trusted/checks/step.hpp"
#include "verify/trusted/logic/script.hpp"
#include "verify/trusted/logic/session.hpp"
#include "verify/trusted/user/vocabulary.hpp"

namespace lmsr::verify {
namespace {

using input::SmtCommand;

/// Hypotheses that hold only below this length say nothing of strings.
constexpr Int least_telling_length = 3;

/// SMT-LIB's reserved words, and the functions of its theories Core, Reals_Ints and ArraysEx.
constexpr auto words_of_smt_lib = std::to_array<std::string_view>(
    {"!",   "as",      "exists", "forall", "let",    "match", "par",      "true", "false",
     "not", "=>",      "and",    "or",     "xor",    "=",     "distinct", "ite",  "-",
     "+",   "*",       "/",      "div",    "mod",    "abs",   "<=",       "<",    ">=",
     ">",   "to_real", "to_int", "is_int", "select", "store"});

void require_new_names(const SmtCommand& command) {
  for (const std::string& name : command.introduced) {
    const bool is_ours = vocabulary::is_word(name) || name.starts_with('_');
    if (is_ours || std::ranges::count(words_of_smt_lib, name) > 0) {
      throw input::Error(fmt::format("line {}: the name '{}' belongs to {}", command.line, name,
                                     is_ours ? "the vocabulary" : "SMT-LIB"));
    }
  }
}

/// A numeral, or (- numeral).
std::optional<Int> integer_in(std::string_view text) {
  const bool negative = text.starts_with("(- ");
  if (negative) text = text.substr(3, text.size() - 4);
  Int value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return negative ? -value : value;
}

std::size_t lines_in(std::string_view text) {
  return static_cast<std::size_t>(std::ranges::count(text, '\n'));
}

/// Whether some assertions can hold together.
struct Question {
  std::string commands;
  bool denies_last;

  /// The user's question, after these definitions of the vocabulary. Its model can give the values
  /// of the constants.
  [[nodiscard]] std::unique_ptr<Script> posed(const std::string& words,
                                              const std::vector<std::string>& constants) const {
    auto script = std::make_unique<Script>(words + commands, constants);
    if (denies_last) script->deny_last();
    return script;
  }
};

class Lemma {
 public:
  explicit Lemma(std::string_view file) : commands_(input::smt_commands(file)) {
    for (const SmtCommand& command : commands_) {
      require_new_names(command);
      const bool is_constant = command.verb == "declare-const" ||
                               (command.verb == "declare-fun" && takes_nothing(command));
      if (is_constant) constants_.push_back(command.subject);
      if (command.verb == "assert")
        hypotheses_.push_back(
            fmt::format("assertion {}, line {}", hypotheses_.size() + 1, command.line));
    }
  }

  void require_well_formed() const {
    const std::string words = vocabulary::over_constants(1, mentions());
    try {
      const Script parsed(words + stated(""), constants_);
    } catch (const Script::Error& error) {
      if (error.line <= lines_in(words)) throw input::Error(error.what());
      throw input::Error(fmt::format("line {}: {}", error.line - lines_in(words), error.what()));
    }
    const auto claim = std::ranges::find(commands_, "claim", &SmtCommand::subject);
    if (claim == commands_.end() || !claim->verb.starts_with("define-")) {
      throw input::Error("it has no claim; state the conclusion as (define-fun claim () Bool ...)");
    }
    try {
      const Script parsed(words + with_claim(""), {});
    } catch (const Script::Error&) {
      throw input::Error(
          fmt::format("line {}: the claim must be a Bool without parameters", claim->line));
    }
  }

  [[nodiscard]] LengthResult check(Int n, const std::string& dropped) const {
    const std::string words = vocabulary::over_constants(n, mentions());
    const Question question{with_claim(dropped), /*denies_last=*/true};
    const bool fails = question.posed(words, {})->satisfiable();
    if (const Session::Recorder& record = Session::current().recorder()) {
      record(fmt::format(
          "(set-info :status {})\n(set-logic ALL)\n{}{}(assert (not claim))\n(check-sat)\n",
          fails ? "sat" : "unsat", words, stated(dropped)));
    }
    return {fails ? std::optional(example(n, question)) : std::nullopt, hypotheses_};
  }

  [[nodiscard]] VacuityCheck witness(Int bound) const {
    const Int shortest = std::min(least_telling_length, bound);
    const Question question{stated(""), /*denies_last=*/false};
    for (Int n = shortest; n <= bound; ++n) {
      if (question.posed(vocabulary::over_constants(n, mentions()), {})->satisfiable())
        return {"", example(n, question)};
    }
    return {fmt::format("its assertions cannot hold together at any length from {} to {}", shortest,
                        bound),
            {}};
  }

  /// Throws Undecided, with the reason, unless the kernel accepts a proof for every length.
  void prove() const {
    std::vector<proofs::Mention> mentioned;
    const Words words = [&](const std::string& name, std::span<const Term> arguments) {
      if (vocabulary::is_word(name))
        mentioned.push_back({name, {arguments.begin(), arguments.end()}});
      return vocabulary::meaning_of(name, arguments);
    };
    const std::string file = vocabulary::declarations() + stated("");
    const Script script(file + "(assert claim)", {});
    const std::size_t last = script.assertions() - 1;
    if (last != hypotheses_.size()) throw Undecided("Z3 finds other assertions in the file");
    Goal goal{"", 1 <= variable("n"), script.formula(last, Use::shown, words)};
    for (std::size_t i = 0; i < last; ++i)
      goal.hypotheses = goal.hypotheses && script.formula(i, Use::assumed, words);
    if (!at_great_length({&goal, 1}).vacuous.empty())
      throw Undecided("its assertions bound the length, so no proof was sought");
    std::vector<proofs::Hint> hints;
    for (const SmtCommand& command : commands_) {
      if (!command.verb.starts_with("define-") || !command.subject.starts_with("step")) continue;
      try {
        hints.push_back(
            {command.subject, Script(fmt::format("{}(assert |{}|)", file, command.subject), {})
                                  .formula(last, Use::both, words)});
      } catch (const Script::Error&) {  // NOLINT(*-empty-catch): it is no formula, and so no hint.
      }
    }
    require_proved({&goal, 1},
                   [&](const Goal&) { return proofs::find_proof(goal, hints, mentioned); });
  }

 private:
  static bool takes_nothing(const SmtCommand& declaration) {
    std::string bare = declaration.text.substr(declaration.text.rfind('|') + 1);
    std::erase_if(bare, [](char c) { return c == ' ' || c == '\n'; });
    return bare.find("()") != std::string::npos;
  }

  [[nodiscard]] vocabulary::Filter mentions() const {
    return [this](std::string_view word) {
      return std::ranges::any_of(
          commands_, [&](const SmtCommand& command) { return command.symbols.contains(word); });
    };
  }

  /// The commands but one assertion, each on the line that it has in the file.
  [[nodiscard]] std::string stated(const std::string& dropped) const {
    std::string text;
    std::size_t line = 1;
    std::size_t assertions = 0;
    for (const SmtCommand& command : commands_) {
      if (command.verb == "assert" && hypotheses_[assertions++] == dropped) continue;
      text.append(command.line - line, '\n') += command.text;
      line = command.line + lines_in(command.text);
    }
    return text + '\n';
  }

  [[nodiscard]] std::string with_claim(const std::string& dropped) const {
    return stated(dropped) + "(assert claim)";
  }

  /// A model of the question, with few letters if it can, replayed on the plain specification.
  [[nodiscard]] Example example(Int n, const Question& question) const {
    const auto entries = vocabulary::entries(n, mentions());
    const std::string words = vocabulary::over_constants(n, mentions());
    std::vector<std::string> names = constants_;
    for (const auto& [sequence, own] : entries) names.insert(names.end(), own.begin(), own.end());
    std::unique_ptr<Script> model;
    for (const int letters : {2, 3, 26, 0}) {  // 0 is any number.
      model = question.posed(words, names);
      for (std::size_t i = constants_.size(); letters > 0 && i < names.size(); ++i)
        model->restrict_to(i, letters);
      if (model->satisfiable()) break;
    }
    Example shown{{"length", n}};
    vocabulary::Values values;
    std::size_t next = constants_.size();
    for (const auto& [sequence, own] : entries) {
      for (std::size_t i = 0; i < own.size(); ++i) {
        const std::optional<Int> value = integer_in(model->value(next++));
        if (!value) throw Undecided("a character of Z3's model is too large");
        values[sequence].push_back(*value);
      }
      shown.push_back(sequence == "checkpoints" ? Binding{sequence, members_of(values[sequence])}
                                                : Binding{sequence, in_letters(values[sequence])});
    }
    const auto replay = question.posed(vocabulary::over_values(n, mentions(), values), constants_);
    for (std::size_t i = 0; i < constants_.size(); ++i) {
      const std::string value = model->value(i);
      const bool is_taken = std::ranges::find(shown, constants_[i], &Binding::name) != shown.end();
      Binding& binding = shown.emplace_back(
          Binding{is_taken ? fmt::format("|{}|", constants_[i]) : constants_[i], value});
      if (const std::optional<Int> number = integer_in(value)) binding.value = *number;
      replay->fix_as_in(*model, i);
    }
    if (!replay->satisfiable()) throw Undecided("Z3's model does not replay on the specification");
    return shown;
  }

  std::vector<SmtCommand> commands_;
  std::vector<std::string> constants_;
  std::vector<std::string> hypotheses_;
};

/// Why Z3 could not parse the lemma, unless that is a mistake in it, which is thrown.
std::optional<std::string> unparsed(const Lemma& lemma, Clock::time_point deadline) {
  Step parsing(
      [&] {
        const Session session(Binders::expanded, deadline);
        lemma.require_well_formed();
        return StepResult();
      },
      deadline);
  while (!parsing.ending) parsing.await();
  try {
    return parsing.result().undecided;
  } catch (const Step::Refusal& mistake) {
    throw input::Error(mistake.what());
  }
}

}  // namespace

Claim user_lemma(const std::string& name, std::string_view file, Int bound,
                 std::chrono::duration<double> timeout) {
  const Clock::time_point start = Clock::now();
  const auto lemma = std::make_shared<const Lemma>(file);
  Checks checks{
      .witness = [lemma](Int length) { return lemma->witness(length); },
      .length = [lemma](Int n, const std::string& dropped) { return lemma->check(n, dropped); },
      .attempt = [lemma] { lemma->prove(); }};
  if (const auto why = unparsed(*lemma, start + std::chrono::ceil<Clock::duration>(timeout))) {
    checks = {.length = [why](Int, const std::string&) -> LengthResult {
      throw Undecided(*why + " in parsing it");
    }};
  }
  return {name,
          "Your file",
          "The claim follows from the assertions",
          Verdict::bounded,
          checks,
          {bound, bound, 1, bound},
          1,
          checks.witness ? Clock::now() - start : Clock::duration()};
}

std::string whole_vocabulary(Int length) {
  const Session session(Binders::expanded, no_deadline);
  return vocabulary::over_constants(length, [](std::string_view) { return true; });
}

}  // namespace lmsr::verify
