#include "cli/proof.hpp"

#include <fmt/format.h>

#include <bit>

#include "check/alphabet.hpp"
#include "check/display.hpp"
#include "check/groups.hpp"
#include "cli/output.hpp"
#include "verify/lean/package.hpp"
#include "verify/trusted/function/prove.hpp"
#include "verify/trusted/logic/session.hpp"

namespace lmsr::cli {
namespace {

namespace function = verify::function;

/// The quick check's cases of up to 64 letters, with the real function's answers. They are spelt in
/// letters of ASCII, which every alphabet of a proof has.
std::vector<std::pair<Word, Word>> real_runs(detail::Program& program, CheckOptions options) {
  const Alphabet spelling = options.alphabet;
  if (spelling != Alphabet::dna && spelling != Alphabet::iupac) options.alphabet = Alphabet::lower;
  options.quick = true;
  options.empty = false;
  options.max_length = 64;
  std::vector<std::pair<Word, Word>> runs;
  std::vector<std::string> lines;
  for (const auto& groups :
       {detail::short_groups(options, true), detail::long_groups(options, true)}) {
    for (const detail::Group& group : groups) {
      for (const detail::Case& each : group.cases())
        lines.push_back(detail::encode(runs.emplace_back(each.text, Word()).first, spelling));
    }
  }
  const detail::Transcript real = program.run(lines, options.timeout);
  if (real.breakdown) throw function::NotProved("the function broke down on a short case", {});
  for (std::size_t i = 0; i < runs.size(); ++i) {
    const std::optional<Word> numbers = detail::integers_in(real.answers[i]);
    runs[i].second =
        numbers ? *numbers : detail::decode(real.answers[i], spelling).value_or(Word());
  }
  return runs;
}

/// Fills each suspect's gaps with one letter or another, and adds the hard families at its length
/// and at those where a run or a tie of that length fits.
std::vector<std::string> lines_for(std::span<const function::Suspect> suspects,
                                   const CheckOptions& options) {
  const Word& letters = detail::letters_of(options.alphabet);
  std::multimap<std::size_t, std::string> lines;
  detail::Random random(options.seed);
  for (const auto& [length, ranks] : suspects.first(std::min<std::size_t>(suspects.size(), 4))) {
    for (const Symbol filler : {letters[0], letters[1], letters.back()}) {
      Word s(length, filler);
      for (const auto& [position, rank] : ranks)
        s[position] = letters[std::min(rank, letters.size() - 1)];
      lines.emplace(length, detail::encode(s, options.alphabet));
    }
    for (const std::size_t n : {length, length + 3, 2 * length + 6}) {
      for (const detail::Family& family : detail::all_families())
        lines.emplace(n, detail::family_case(family, n, detail::Placement::last, 0, options, random)
                             .line(options));
    }
  }
  std::vector<std::string> sorted;
  for (auto& [length, line] : lines) sorted.push_back(std::move(line));
  return sorted;
}

std::string length_in_words(std::int64_t longest) {
  const auto power = static_cast<std::uint64_t>(longest);
  return fmt::format("2^{}{}", std::bit_width(power + 1) - 1,
                     std::has_single_bit(power) ? "" : " - 1");
}

Row fields_of(std::string_view verdict, const function::Place& place, const Value& reason) {
  return {{"verdict", verdict},
          {"file", place.line == 0 ? Value() : Value(place.file)},
          {"line", place.line == 0 ? Value() : Value(place.line)},
          {"reason", reason}};
}

ProofReport without_proof(std::string_view verdict, const function::Place& place,
                          const std::string& reason) {
  return {false,
          fields_of(verdict, place, reason) +
              Row{{"alphabet", {}}, {"max_length", {}}, {"invariants", {}}},
          detail::printable(fmt::format(
              "{}: {}{}\n", verdict,
              place.line == 0 ? "" : fmt::format("{}:{}: ", place.file, place.line), reason)),
          {}};
}

ProofReport report_of(const function::Proved& proved, bool shows_invariants) {
  std::string text = fmt::format(
      "proved: it ends, stays in range and is right on every non-empty {}, {}\n", proved.alphabet,
      proved.longest ? "of up to " + length_in_words(*proved.longest) + " letters"
                     : "of any length");
  std::vector<Row> loops;
  for (const auto& [place, facts] :
       shows_invariants ? proved.invariants : decltype(proved.invariants)()) {
    loops.push_back({{"file", place.file}, {"line", place.line}, {"holds", facts}});
    text +=
        fmt::format("at the start of each round of the loop at {}:{}\n", place.file, place.line);
    for (const std::string& fact : facts) text += "  " + fact + '\n';
  }
  return {
      true,
      fields_of("proved", {}, {}) + Row{{"alphabet", proved.alphabet},
                                        {"max_length", proved.longest},
                                        {"invariants", shows_invariants ? Value(loops) : Value()}},
      detail::printable(text),
      {}};
}

void export_to_lean(const std::string& folder, const function::Program& program,
                    const function::Question& question) {
  verify::Claim claim{
      .name = "your_function", .source = "", .summary = "", .checks = {}, .bounds = {}};
  claim.checks.attempt = [&] { function::prove(program, question); };
  const std::array<const verify::Claim*, 1> claims{&claim};
  const verify::lean::Export written =
      verify::lean::write_package(folder, claims, {}).exports.at(0);
  if (written.result != verify::lean::Export::Result::written)
    throw input::Error("the proof could not be exported: " + written.detail);
  complain(fmt::format("the proof is the theorem {} in {}", written.detail, folder));
}

}  // namespace

void prepare_proof(const detail::call::Request& function, const CheckOptions& options,
                   const ProofRequest& request) {
  if (options.problem != Problem::rotation || options.symmetry != Symmetry::none ||
      options.randomized || options.distinct || options.ignore_case)
    throw input::Error(
        "--prove is for --problem rotation, without --symmetry, --randomized, --distinct or "
        "--ignore-case");
  detail::call::require_a_reader(function);
  if (request.lean) verify::lean::prepare(*request.lean);
}

ProofReport prove_function(const detail::call::Called& function, const CheckOptions& options,
                           const ProofRequest& request) {
  static const std::map<std::string_view, std::string_view> readers{
#include "readers.inc"
  };
  try {
    const function::Program program = function::program_in(function.translate(readers));
    const function::Question question{options.order,
                                      static_cast<std::int64_t>(options.base),
                                      options.ties == Ties::any,
                                      real_runs(*function.program, options),
                                      log_progress,
                                      request.shows_invariants};
    const verify::Session session(verify::Binders::defined, verify::no_deadline);
    const function::Proved proved = function::prove(program, question);
    if (request.lean) export_to_lean(*request.lean, program, question);
    return report_of(proved, request.shows_invariants);
  } catch (const function::Unsupported& unsupported) {
    return without_proof("unsupported", unsupported.place, unsupported.what());
  } catch (const function::NotProved& open) {
    ProofReport report = without_proof("not-proved", open.place, open.what());
    report.suspects = lines_for(open.suspects, options);
    return report;
  }
}

}  // namespace lmsr::cli
