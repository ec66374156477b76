// Runs what the readers of `check --prove` made, for compare_functions.py.
//
// Each line of input has a `program` and its `inputs`. A line of output has the result for each
// input, which is null where an operation's demand is not met, or else says what is unsupported.
#include <iostream>
#include <nlohmann/json.hpp>

#include "verify/proofs/function/samples.hpp"
#include "verify/trusted/logic/session.hpp"

namespace {

namespace verify = lmsr::verify;
namespace function = verify::function;

nlohmann::json results_of(const nlohmann::json& asked) {
  const verify::Session session(verify::Binders::defined, verify::no_deadline);
  const function::Program program = function::program_in(asked.at("program").dump());
  const function::Paths paths = function::paths_of(program, lmsr::Order::least);
  nlohmann::json results = nlohmann::json::array();
  for (const nlohmann::json& input : asked.at("inputs")) {
    try {
      results.push_back(function::answer_on(program, paths, input.get<lmsr::Word>()));
    } catch (const function::NotProved&) {
      results.push_back(nullptr);
    }
  }
  return results;
}

}  // namespace

int main() try {
  for (std::string line; std::getline(std::cin, line);) {
    try {
      std::cout << results_of(nlohmann::json::parse(line)) << '\n';
    } catch (const function::Unsupported& unsupported) {
      std::cout << nlohmann::json(unsupported.what()) << '\n';
    }
  }
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
