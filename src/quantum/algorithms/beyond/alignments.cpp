#include "quantum/algorithms/beyond/alignments.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <optional>

namespace lmsr::detail::quantum {

struct Alignments::Pattern {
  Machine* machine;
  Index width;
  std::vector<Character> letters;
  /// The letters as small numbers, on which loops over the columns are fast.
  std::vector<std::uint32_t> names;

  [[nodiscard]] std::size_t columns() const { return width.count() + 1; }
  /// Where a start's window begins in the pattern.
  [[nodiscard]] std::size_t origin(std::size_t start) const { return width.count() - 1 - start; }
};

class Alignments::Group {
 public:
  /// The part [begin, end) of the pattern that has the period of tied starts, and holds their
  /// window.
  struct Stretch {
    std::size_t begin = 0;
    std::size_t end = 0;
    bool breaks_right = false;
    /// The letters of the probe.
    std::vector<Character> continued;
  };

  Group(std::shared_ptr<const Pattern> of, std::vector<std::size_t> ascending)
      : pattern(std::move(of)), starts(std::move(ascending)), best_column(most_dissent()) {}

  const std::vector<Character>& majority() {
    if (majority_.empty() && !starts.empty()) {
      for (const std::uint32_t name : vote()) majority_.push_back(pattern->letters[name]);
    }
    return majority_;
  }

  std::shared_ptr<Group> having(std::size_t column, Character letter) {
    return subgroup(having_[{column, letter}],
                    [&](auto window) { return window[column] == letter; });
  }
  std::shared_ptr<Group> having_majority() {
    return subgroup(having_majority_,
                    [&](auto window) { return std::ranges::equal(window, majority()); });
  }

  const Stretch& stretch() {
    if (starts.size() < 2 || stretch_.end > 0) return stretch_;
    const std::vector<Character>& u = pattern->letters;
    const std::size_t period = starts[1] - starts[0];
    const std::size_t origin = pattern->origin(starts[0]);
    auto& [begin, end, breaks_right, continued] = stretch_;
    for (begin = origin; begin > 0 && u[begin - 1] == u[begin - 1 + period];) --begin;
    for (end = origin + pattern->columns(); end < u.size() && u[end] == u[end - period];) ++end;
    breaks_right = begin == 0 && end < u.size();
    for (Index k = 0; k < pattern->width - 1; ++k) {
      const Index column = breaks_right ? pattern->columns() + k : -1 - k;
      continued.push_back(u[origin + (column % period).count()]);
    }
    return stretch_;
  }

  const std::shared_ptr<const Pattern> pattern;
  const std::vector<std::size_t> starts;
  /// The column to read next. There is none if all the starts predict the same letters.
  const std::optional<Index> best_column;

 private:
  /// Boyer and Moore's vote, in all columns at once: the majority's name, where there is one.
  [[nodiscard]] std::vector<std::uint32_t> vote() const {
    const std::size_t count = pattern->columns();
    std::vector<std::uint32_t> leader(count);
    std::vector<std::int32_t> lead(count);
    for (const std::size_t start : starts) {
      const auto row = std::span(pattern->names).subspan(pattern->origin(start));
      for (std::size_t c = 0; c < count; ++c) {
        const std::uint32_t name = row[c];
        const std::uint32_t held = leader[c];
        const std::uint32_t next = lead[c] == 0 ? name : held;
        leader[c] = next;
        lead[c] += next == name ? 1 : -1;
      }
    }
    return leader;
  }

  [[nodiscard]] std::optional<Index> most_dissent() const {
    if (starts.size() < 2) return std::nullopt;
    const std::vector<std::uint32_t> leader = vote();
    std::vector<std::uint32_t> dissent(leader.size());
    for (const std::size_t start : starts) {
      const auto row = std::span(pattern->names).subspan(pattern->origin(start));
      for (std::size_t c = 0; c < leader.size(); ++c) dissent[c] += row[c] != leader[c] ? 1U : 0U;
    }
    const auto most = std::ranges::max_element(dissent);
    return *most > 0 ? std::optional<Index>(most - dissent.begin()) : std::nullopt;
  }

  std::shared_ptr<Group> subgroup(std::shared_ptr<Group>& known, const auto& keeps) const {
    if (known) return known;
    std::vector<std::size_t> kept;
    std::ranges::copy_if(starts, std::back_inserter(kept), [&](std::size_t start) {
      return keeps(std::span(pattern->letters).subspan(pattern->origin(start), pattern->columns()));
    });
    return known = std::make_shared<Group>(pattern, std::move(kept));
  }

  std::vector<Character> majority_;
  Stretch stretch_;
  std::map<std::pair<std::size_t, Character>, std::shared_ptr<Group>> having_;
  std::shared_ptr<Group> having_majority_;
};

Alignments::Alignments(Machine& m, const Text& paid_pattern, Index width) {
  Pattern u{&m, width, paid_pattern.read_all(), {}};
  if (!u.letters.empty()) u.letters.resize(2 * width.count(), u.letters.back());
  // A letter's name is its first position.
  std::map<Character, std::uint32_t> name_of;
  for (const Character letter : u.letters)
    u.names.push_back(name_of.try_emplace(letter, u.names.size()).first->second);
  std::vector<std::size_t> starts(u.letters.size() / 2);
  std::iota(starts.begin(), starts.end(), 0);
  group_ =
      std::make_shared<Group>(std::make_shared<const Pattern>(std::move(u)), std::move(starts));
}

Text Alignments::pattern() const {
  const Pattern& u = *group_->pattern;
  return Text::known(*u.machine, u.letters, 2 * u.width);
}

Index Alignments::size() const { return group_->starts.size(); }
bool Alignments::agree() const { return !group_->best_column; }
Index Alignments::best_column() const { return group_->best_column.value_or(0); }

Text Alignments::majority() const {
  const Pattern& u = *group_->pattern;
  return Text::known(*u.machine, group_->majority(), u.width + 1);
}

Index Alignments::reads_before_search() const {
  return reads_after_search() + Index::ceil(std::log2(group_->pattern->width.real()));
}
Index Alignments::reads_after_search() const {
  return Index::ceil(std::sqrt(group_->pattern->width.real()));
}

Alignments Alignments::having(Index column, Character letter) const {
  return Alignments(group_->having(column.count(), letter));
}
Alignments Alignments::having_majority() const { return Alignments(group_->having_majority()); }

bool Alignments::are_tied() const { return size() > 1; }
Index Alignments::first() const { return group_->starts.empty() ? 0 : group_->starts.front(); }

Probe Alignments::probe() const {
  const Pattern& u = *group_->pattern;
  const Group::Stretch& stretch = group_->stretch();
  const Text letters = Text::known(*u.machine, stretch.continued, u.width - 1);
  return stretch.breaks_right ? Probe{u.width + 1, 1, letters} : Probe{-1, -1, letters};
}

Index Alignments::first_after(Index kept) const {
  const Index width = group_->pattern->width;
  const Group::Stretch& stretch = group_->stretch();
  if (stretch.breaks_right) return 2 * width + kept - stretch.end;
  const Index periodic_from = width - 1 - kept;
  if (stretch.begin > 0) return periodic_from - stretch.begin;
  const auto fitting =
      std::ranges::find_if(group_->starts, [&](Index start) { return start >= periodic_from; });
  return fitting == group_->starts.end() ? 0 : *fitting;
}

}  // namespace lmsr::detail::quantum
