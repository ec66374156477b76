#include "check/expected.hpp"
#include "cli/inputs.hpp"
#include "cli/output.hpp"
#include "cli/solver.hpp"
#include "input/files.hpp"

namespace lmsr::cli {
namespace {

class Benzenoid final : public SolverCommand {
  void declare_own(Arguments& arguments) override {
    inputs_.declare(arguments);
    arguments.text("--svg", "FILE", svg_, "Draw the molecule; the input must be one code");
  }

  void solve_all() override {
    bool drawn = false;
    inputs_.each([&](const input::Record& record) {
      check_length(method(), record.length);
      const BoundaryCode code(digits_of(record));
      if (svg_ && std::exchange(drawn, true))
        throw input::Error("--svg draws one molecule, and this is a second");
      if (svg_) input::write_file(*svg_, code.svg());
      const auto right = [&] {
        return input::spelled(
            detail::expected::canonical_code(to_word(code.digits()), max_spec_length),
            input::Format::lines);
      };
      solve<std::string>(
          {},
          {.spec = right,
           .classical = [&] { return canonical_code(code); },
           .quantum =
               [&](const quantum::Options& options) {
                 return quantum::canonical_code(code, options);
               },
           .is_right = equals(right),
           .fields = [](const std::string& canonical) { return Row{{"canonical", canonical}}; }});
    });
  }

  static std::string digits_of(const input::Record& record) {
    std::string digits;
    if (record.format == input::Format::words) {
      for (const std::string_view word : input::words_in(record.bytes))
        digits += word.size() == 1 ? word.front() : '?';
      return digits;
    }
    for (const Symbol value : record.integers)
      digits += value >= 0 && value <= 9 ? static_cast<char>('0' + value) : '?';
    if (record.format == input::Format::ints) return digits;
    const std::string_view text = record.bytes.substr(0, record.bytes.find_last_not_of(" \t") + 1);
    return std::string(text.substr(std::min(text.find_first_not_of(" \t"), text.size())));
  }

  Inputs inputs_;
  std::optional<std::string> svg_;
};

}  // namespace

CommandPointer benzenoid_command() { return std::make_unique<Benzenoid>(); }

}  // namespace lmsr::cli
