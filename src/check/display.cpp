#include "check/display.hpp"

#include <fmt/format.h>
#include <utf8.h>

#include <algorithm>
#include <vector>

namespace lmsr::detail {
namespace {

constexpr std::size_t shown_whole = 40;
constexpr std::size_t most_shown = 160;
constexpr std::size_t longest_root = 24;

/// The text's characters: code points where they are valid UTF-8, and single bytes elsewhere.
std::vector<std::string_view> characters_of(std::string_view text) {
  std::vector<std::string_view> characters;
  while (!text.empty()) {
    std::size_t size = 1;
    const auto valid = [&] { return utf8::is_valid(text.begin(), text.begin() + size); };
    while (size < std::min<std::size_t>(4, text.size()) && !valid()) ++size;
    characters.push_back(text.substr(0, valid() ? size : 1));
    text.remove_prefix(characters.back().size());
  }
  return characters;
}

std::string escaped(std::span<const std::string_view> characters, std::string_view kept = "") {
  std::string text;
  for (const std::string_view c : characters) {
    const auto lead = static_cast<unsigned char>(c.front());
    const bool control =
        c.size() == 1 ? lead < ' ' || lead > '~' : c < "\xC2\xA0" || c == "\uFFFE" || c == "\uFFFF";
    if (!control || kept.find(c) != std::string_view::npos) {
      text += c;
      continue;
    }
    for (const char byte : c)
      text += byte == '\t' ? "\\t" : fmt::format("\\x{:02x}", static_cast<unsigned char>(byte));
  }
  return text;
}

struct Repeat {
  std::size_t root = 1;
  std::size_t copies = 1;
};

/// The repeat at the start that saves the most room, or one character.
Repeat leading_repeat(std::span<const std::string_view> characters) {
  Repeat best;
  for (std::size_t root = 1; root <= std::min(longest_root, characters.size() / 2); ++root) {
    const auto after = characters.subspan(root);
    const auto agreeing =
        static_cast<std::size_t>(std::ranges::mismatch(after, characters).in1 - after.begin());
    const Repeat found{root, 1 + agreeing / root};
    const std::size_t saved = root * (found.copies - 1);
    if (saved >= (root == 1 ? 3U : 8U) && saved > best.root * (best.copies - 1)) best = found;
  }
  return best;
}

}  // namespace

std::string printable(std::string_view text, std::string_view kept) {
  return escaped(characters_of(text), kept);
}

std::string compact(std::string_view text) {
  const std::vector<std::string_view> all = characters_of(text);
  if (all.empty()) return "(empty)";
  if (all.size() <= shown_whole) return escaped(all);
  std::string line;
  std::span<const std::string_view> rest(all);
  for (bool after_repeat = false; !rest.empty() && line.size() < most_shown;) {
    const auto [root, copies] = leading_repeat(rest);
    // The last few letters after a repeat stand apart, as in a^129 b a.
    const bool apart = copies > 1 || after_repeat;
    after_repeat = copies > 1 || (after_repeat && rest.size() <= 3);
    if (apart && !line.empty()) line += ' ';
    const std::string letters = escaped(rest.first(root));
    line += copies == 1
                ? letters
                : fmt::format(fmt::runtime(root == 1 ? "{}^{}" : "({})^{}"), letters, copies);
    rest = rest.subspan(root * copies);
  }
  return rest.empty() ? line : fmt::format("{} ... ({} characters)", line, all.size());
}

std::string_view name_of(Report::Verdict verdict) {
  if (verdict == Report::Verdict::undecided) return "undecided";
  return verdict == Report::Verdict::pass ? "pass" : "fail";
}

void print(std::ostream& out, const Report& report,
           const std::function<std::string(const Failure&)>& more) {
  for (const Failure& failure : report.failures) {
    const bool described = failure.got.starts_with('(');
    out << fmt::format(
        "{} (family {})\n  input     {}\n  expected  {}\n  got       {}\n", failure.kind,
        failure.family, compact(failure.input), compact(failure.expected),
        described && failure.got.size() < 200 ? printable(failure.got) : compact(failure.got));
    if (failure.other) {
      out << fmt::format("  other     {}\n  its key   {}\n", compact(failure.other->input),
                         compact(failure.other->got));
    }
    if (!failure.hint.empty()) out << fmt::format("  because   {}\n", failure.hint);
    if (!failure.after.empty()) {
      out << fmt::format("  only after {} earlier case(s) in the same run, the last being {}\n",
                         failure.after.size(), compact(failure.after.back()));
    }
    if (more) out << more(failure);
    if (!failure.errors.empty()) {
      out << "  the end of its standard error:\n"
          << printable(failure.errors) << (failure.errors.ends_with('\n') ? "" : "\n");
    }
  }
  for (const Warning& warning : report.warnings) {
    out << fmt::format("warning: {}{}{}: {}\n", warning.kind,
                       warning.family.empty() ? "" : " on family ", warning.family,
                       warning.message);
  }
  if (report.explanation) {
    out << fmt::format("every failure is explained by another convention; try {}\n",
                       *report.explanation);
  }
  if (report.exhaustive) {
    const auto& [method, length, reason] = *report.exhaustive;
    out << fmt::format(
               fmt::runtime(method == Exhaustion::Method::comparisons
                                ? "exhaustive: every path of its comparisons, up to length {}"
                                : "exhaustive: every ordering, up to length {}"),
               length)
        << (reason.empty() ? "" : ", since " + printable(reason)) << '\n';
  }
  out << fmt::format("{}: {} cases", name_of(report.verdict), report.cases);
  for (const auto& [reason, cases] : report.skipped)
    out << fmt::format(", {} skipped ({})", cases, reason);
  if (report.false_alarm_rate)
    out << fmt::format(", false-alarm rate at most {}", *report.false_alarm_rate);
  out << '\n';
}

}  // namespace lmsr::detail

std::ostream& lmsr::operator<<(std::ostream& out, const Report& report) {
  detail::print(out, report, nullptr);
  return out;
}
