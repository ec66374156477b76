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

  z3::context context;
  z3::expr_vector assertions{context};
  std::size_t constants = 0;
  std::optional<z3::model> model;
};

Script::Script(const std::string& text, const std::vector<std::string>& constants)
    : state_(std::make_unique<State>()) {
  // The parser gives back only assertions, so each constant gets one of its own.
  std::string whole = text;
  for (const std::string& name : constants)
    ((((whole += "(assert (= |") += name) += "| |") += name) += "|))";
  state_->constants = constants.size();
  try {
    state_->assertions = state_->context.parse_string(whole.c_str());
  } catch (const z3::exception& refusal) {
    throw error_from(refusal.msg());
  }
}

Script::~Script() = default;

bool Script::satisfiable() {
  z3::solver solver(state_->context);
  solver.set("ctrl_c", false);
  solver.set("timeout", Session::current().milliseconds_left());
  solver.add(state_->assertions);
  const z3::check_result result = solver.check();
  if (result == z3::unknown) {
    Session::current().check_limits();
    throw Undecided("Z3 gave up: " + solver.reason_unknown());
  }
  if (result == z3::sat) state_->model = solver.get_model();
  return result == z3::sat;
}

std::size_t Script::assertions() const { return state_->assertions.size() - state_->constants; }

Formula Script::formula(std::size_t assertion, Use use, const Words& words) const {
  return formula_of(z3::expr(state_->context, Z3_ast_vector_get(state_->context, state_->assertions,
                                                                static_cast<unsigned>(assertion))),
                    use, words);
}

std::string Script::value(std::size_t constant) const {
  const auto position =
      static_cast<unsigned>(state_->assertions.size() - state_->constants + constant);
  const z3::expr assertion(state_->context,
                           Z3_ast_vector_get(state_->context, state_->assertions, position));
  return state_->model.value().eval(assertion.arg(0), true).to_string();
}

}  // namespace lmsr::verify
