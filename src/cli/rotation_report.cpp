#include "cli/rotation_report.hpp"

#include <fmt/format.h>

#include "check/display.hpp"
#include "cli/inputs.hpp"
#include "cli/output.hpp"

namespace lmsr::cli {
namespace {

using namespace std::string_view_literals;
using input::Format;
using input::Record;

Row fields(const RotationReport& form, const Record& record, Start start) {
  Row row = label_of(record, form.json) + Row{{"offset", start.offset}};
  const Value strand = start.reverse ? "reverse" : "forward";
  const bool two = form.has_strands;
  if (two || form.json) row.push_back({"strand", two ? strand : Value()});
  return row;
}

/// The rotation may be huge, so it is escaped and printed piece by piece.
void print_json(const RotationReport& form, const Record& record, const RotationOf& rotation,
                Start start, const Row& more) {
  const bool list = is_list(record.format);
  std::string head = to_json(fields(form, record, start) + more);
  head.back() = ',';
  print(head + R"("rotation":)" + (list ? "[" : "\""));
  rotation.write(start, [&](std::string_view piece) {
    if (list) {
      if (piece.starts_with(' ')) print(",");
      piece.remove_prefix(piece.starts_with(' ') ? 1 : 0);
      print(record.format == Format::words ? std::string_view(to_json(piece)) : piece);
      return;
    }
    const std::string quoted =
        to_json(record.format == Format::bytes ? as_code_points(piece) : piece);
    print(std::string_view(quoted).substr(1, quoted.size() - 2));
  });
  print(list ? "]}\n" : "\"}\n");
}

std::string beginning(const RotationOf& rotation, Start start) {
  constexpr std::size_t most_shown = 60;
  std::string text;
  rotation.write(start, [&](std::string_view piece) {
    if (text.size() <= most_shown) text += piece.substr(0, 2 * most_shown);
  });
  if (text.size() > most_shown) {
    std::size_t cut = most_shown / 2;
    while (cut > 0 && (text[cut] & 0xC0) == 0x80) --cut;
    text = text.substr(0, cut) + "...";
  }
  return text.empty() ? "(empty)" : detail::printable(text, "");
}

}  // namespace

void RotationReport::print(const Record& record, const RotationOf& rotation, Start start,
                           const Row& more, std::string_view ending) const {
  if (what == Print::offset) {
    cli::print(fmt::format_int(start.offset).c_str());
    cli::print("\n");
  } else if (what == Print::rotation) {
    if (record.id()) {
      for (const std::string_view part : {">"sv, record.header, "\n"sv}) cli::print(part);
    }
    rotation.write(start, [](std::string_view piece) { cli::print(piece); });
    // A file of bytes comes out as it went in, with nothing added.
    if (record.format != Format::bytes) cli::print("\n");
  } else if (json) {
    print_json(*this, record, rotation, start, more);
  } else {
    cli::print(to_words(fields(*this, record, start)) + ", rotation " + beginning(rotation, start));
    cli::print(ending);
  }
}

}  // namespace lmsr::cli
