#include "verify/trusted/logic/script.hpp"

#include <z3++.h>

#include <charconv>
#include <optional>

#include "verify/trusted/logic/reading.hpp"

namespace lmsr::verify {
namespace {

constexpr int most_megabytes = 4096;

/// Z3 says: (error "line 3 column 5: what is wrong")
Script::Error error_from(std::string_view said) {
  constexpr std::string_view opening = "(error \"line ";
  std::size_t line = 0;
  if (const std::size_t start = said.find(opening); start != std::string_view::npos) {
    said.remove_prefix(start + opening.size());
    std::from_chars(said.data(), said.data() + said.size(), line);
    said.remove_prefix(std::min(said.find(": ") + 2, said.size()));
  }
  return {line, std::string(said.substr(0, std::min(said.find("\")"), said.find('\n'))))};
}

}  // namespace

struct Script::State {
  State() { z3::set_param("memory_max_size", most_megabytes); }

  [[nodiscard]] z3::expr value_of(std::size_t constant) const {
    return model.value().eval(constants.at(constant), true);
  }

  z3::context context;
  std::vector<z3::expr> assertions;
  std::vector<z3::expr> constants;
  std::optional<z3::model> model;
};

Script::Script(const std::string& text, const std::vector<std::string>& constants)
    : state_(std::make_unique<State>()) {
  // The parser gives back only assertions, so each constant gets one from which to take it.
  std::string whole = text;
  for (const std::string& name : constants)
    ((((whole += "(assert (= |") += name) += "| |") += name) += "|))";
  try {
    const z3::expr_vector parsed = state_->context.parse_string(whole.c_str());
    for (const z3::expr& each : parsed) {
      if (state_->assertions.size() + constants.size() < parsed.size()) {
        state_->assertions.push_back(each);
      } else {
        state_->constants.push_back(each.arg(0));
      }
    }
  } catch (const z3::exception& refusal) {
    throw error_from(refusal.msg());
  }
}

Script::~Script() = default;

void Script::deny_last() { state_->assertions.back() = !state_->assertions.back(); }

void Script::restrict_to(std::size_t constant, int limit) {
  const z3::expr& value = state_->constants.at(constant);
  state_->assertions.push_back(0 <= value && value < limit);
}

void Script::fix_as_in(const Script& solved, std::size_t constant) {
  const z3::expr value = solved.state_->value_of(constant);
  if (value.to_string().find("as-array") != std::string::npos) return;
  const z3::expr copy(state_->context, Z3_translate(value.ctx(), value, state_->context));
  state_->assertions.push_back(state_->constants.at(constant) == copy);
}

bool Script::satisfiable() {
  z3::solver solver(state_->context);
  solver.set("ctrl_c", false);
  solver.set("timeout", Session::current().milliseconds_left());
  for (const z3::expr& each : state_->assertions) solver.add(each);
  const z3::check_result result = solver.check();
  if (result == z3::unknown) {
    Session::current().check_limits();
    throw Undecided("Z3 gave up: " + solver.reason_unknown());
  }
  if (result == z3::sat) state_->model = solver.get_model();
  return result == z3::sat;
}

std::size_t Script::assertions() const { return state_->assertions.size(); }

Formula Script::formula(std::size_t assertion, Use use, const Words& words) const {
  return formula_of(state_->assertions.at(assertion), use, words);
}

std::string Script::value(std::size_t constant) const {
  return state_->value_of(constant).to_string();
}

}  // namespace lmsr::verify
