#include "verify/trusted/checks/step.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

namespace lmsr::verify {
namespace {

using nlohmann::json;

/// Z3's parser ends the process with this status when it has no more memory.
constexpr int out_of_memory = 101;

json cut_short(std::string_view reason) { return {{"undecided", reason}, {"cut short", true}}; }

json packed(const std::optional<Example>& example) {
  if (!example) return nullptr;
  json bindings = json::array();
  for (const auto& [name, value] : *example)
    bindings.push_back(
        json::array({name, std::visit([](const auto& each) { return json(each); }, value)}));
  return bindings;
}

std::optional<Example> example_in(const json& bindings) {
  if (bindings.is_null()) return std::nullopt;
  Example example;
  for (const json& each : bindings) {
    auto& value = example.emplace_back(Binding{each[0].get<std::string>(), {}}).value;
    if (each[1].is_string()) value = each[1].get<std::string>();
    if (each[1].is_array()) value = each[1].get<std::vector<Int>>();
    if (each[1].is_number()) value = each[1].get<Int>();
  }
  return example;
}

json outcome_of(const std::function<StepResult()>& check) {
  try {
    const auto [length, vacuity, runs, undecided, was_cut_short] = check();
    return {{"counterexample", packed(length.counterexample)},
            {"hypotheses", length.hypotheses},
            {"vacuous", vacuity.vacuous},
            {"witness", packed(vacuity.witness)},
            {"runs", json::array({runs.count, runs.longest, packed(runs.counterexample)})}};
  } catch (const OutOfTime& late) {
    return cut_short(late.what());
  } catch (const Undecided& undecided) {
    return {{"undecided", undecided.what()}};
  } catch (const std::bad_alloc&) {
    return cut_short("out of memory");
  } catch (const std::exception& error) {
    if (error.what() == std::string_view("out of memory")) return cut_short(error.what());  // Z3's.
    return {{"refusal", error.what()}};
  }
}

/// The outcome of a process that sent none.
json outcome_of(process::Ending ending) {
  using enum process::Ending::Kind;
  if (ending.kind == timed_out) return cut_short(OutOfTime().what());
  if (ending.kind == stopped)
    return cut_short("its process was stopped from outside, perhaps for lack of memory");
  if (ending.kind == exited && ending.number == out_of_memory) return cut_short("out of memory");
  return {{"undecided",
           ending.kind == crashed
               ? fmt::format("its process crashed with signal {}, as Z3 does where definitions "
                             "nest too deeply",
                             ending.number)
               : fmt::format("its process exited with status {}", ending.number)}};
}

}  // namespace

Step::Step(const std::function<StepResult()>& check, Clock::time_point deadline)
    : Child(
          [&](const Send& send) {
            std::string bytes;
            json::to_cbor(outcome_of(check), bytes);
            send(bytes);
          },
          deadline) {}

StepResult Step::result() const {
  const json sent = ending.value().is_normal() ? json::from_cbor(received) : outcome_of(*ending);
  if (sent.contains("refusal")) throw Refusal(sent["refusal"].get<std::string>());
  if (sent.contains("undecided"))
    return {{}, {}, {}, sent["undecided"].get<std::string>(), sent.contains("cut short")};
  return {{example_in(sent["counterexample"]), sent["hypotheses"].get<std::vector<std::string>>()},
          {sent["vacuous"].get<std::string>(), example_in(sent["witness"])},
          {sent["runs"][0].get<Int>(), sent["runs"][1].get<Int>(), example_in(sent["runs"][2])},
          std::nullopt};
}

}  // namespace lmsr::verify
