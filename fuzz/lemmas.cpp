// The lemmas' own statements, on strings longer than Z3 reaches.
#include <algorithm>
#include <map>
#include <numeric>

#include "fuzz/finding.hpp"
#include "fuzz/targets.hpp"
#include "spec/lemmas/all.hpp"

namespace lmsr::fuzz {
namespace {

using spec::Int;

/// Tries the values of each parameter from a chosen start, skips whatever stands under a false
/// hypothesis, and stops when its patience is used up.
class FuzzedWorld final : public spec::World<Int> {
 public:
  FuzzedWorld(std::string_view lemma, ByteChoices& choices) : lemma_(lemma), choices_(&choices) {}

 private:
  std::function<Int(Int)> unknown(const spec::Unknown<Int>& sequence) override {
    if (!drawn_.contains(sequence.name)) {
      const auto size = static_cast<std::size_t>(sequence.size);
      drawn_.emplace(sequence.name, sequence.kind == Kind::string ? characters(sequence.name, size)
                                                                  : numbers(sequence, size));
    }
    return spec::view(drawn_.at(sequence.name)).at;
  }

  Word characters(std::string_view name, std::size_t length) {
    const Word letters = name == "x" ? Word{0, 1} : to_word("abc");
    if (first_string_.empty()) {
      return first_string_ =
                 text_near(detail::structured_word(*choices_, letters, length), length, *choices_);
    }
    return text_near(first_string_, length, *choices_);
  }

  /// Nearly all the same, so that a subset has either nearly all positions or only a few.
  Word numbers(const spec::Unknown<Int>& sequence, std::size_t size) {
    const auto limit = static_cast<std::size_t>(sequence.kind == Kind::subset ? 2 : sequence.limit);
    Word drawn(size, static_cast<Symbol>(choices_->below(limit)));
    for (std::size_t changes = choices_->below(8); changes > 0; --changes) {
      Symbol& changed = drawn[choices_->below(size)];
      changed = (changed + 1 + static_cast<Symbol>(choices_->below(limit - 1))) %
                static_cast<Symbol>(limit);
    }
    return drawn;
  }

  [[nodiscard]] bool assumed() const {
    return std::ranges::all_of(open().hypotheses, &spec::Hypothesis<Int>::holds);
  }

  std::vector<Int> values(std::string_view /*name*/, Int from, Int to) override {
    if (from >= to || !assumed() || patience_ <= 0) return {};
    if (choices_->below(2) == 1)
      from += static_cast<Int>(choices_->below(static_cast<std::size_t>(to - from)));
    patience_ -= to - from;
    std::vector<Int> all(static_cast<std::size_t>(to - from));
    std::iota(all.begin(), all.end(), from);
    return all;
  }

  void judge(const spec::Instance<Int>& instance) override {
    if (instance.conclusion || !assumed()) return;
    std::string input;
    for (const auto& [name, values] : drawn_)
      input += fmt::format("{} = {}; ", name, shown(values));
    for (const auto& each : instance.parameters)
      input += fmt::format("{} = {} ", each.name, each.value);
    throw Finding(lemma_, input, "true", "false");
  }

  std::string_view lemma_;
  ByteChoices* choices_;
  std::map<std::string_view, Word> drawn_;
  Word first_string_;
  Int patience_ = 600;
};

struct Fuzzed {
  std::string_view name;
  spec::Statement<Int> statement;
  Int longest;
};

template <template <class> class Lemma, bool IsProved>
Fuzzed fuzzed(const spec::Listed<Lemma, IsProved>& row) {
  return {row.name, spec::stated<Lemma, Int>, row.effort.longest_fuzzed};
}

}  // namespace

void lemmas(Bytes bytes) {
  std::vector<Fuzzed> all;
  spec::for_each_lemma([&](const auto& row) { all.push_back(fuzzed(row)); });
  ByteChoices choices(bytes);
  const auto [name, statement, longest] = all[choices.below(all.size())];
  const Int shortest = longest / 8;
  const Int length =
      shortest + static_cast<Int>(choices.below(static_cast<std::size_t>(longest - shortest + 1)));
  FuzzedWorld world(name, choices);
  world.run(statement, length);
}

}  // namespace lmsr::fuzz
