#include "input/lines.hpp"

#include <algorithm>
#include <utility>

#include "input/error.hpp"

namespace lmsr::input {

bool Lines::refill() {
  if (rest_.empty() && !ended_) {
    if (error_) std::rethrow_exception(error_);
    rest_ = source_->next();
    ended_ = rest_.empty();
    lf_from_end_ = cr_from_end_ = std::nullopt;
  }
  return !rest_.empty();
}

std::string_view Lines::look_ahead(std::size_t count) {
  if (rest_.size() >= count || ended_ || error_) return rest_;
  if (rest_.data() != held_.data() || rest_.size() != held_.size()) held_ = std::string(rest_);
  rest_ = {};
  try {
    while (held_.size() < count && refill()) held_ += std::exchange(rest_, {});
  } catch (const Error&) {
    error_ = std::current_exception();
  }
  lf_from_end_ = cr_from_end_ = std::nullopt;
  return rest_ = held_;
}

std::optional<char> Lines::peek() {
  constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
  if (std::exchange(after_cr_, false) && refill() && rest_.front() == '\n') rest_.remove_prefix(1);
  // Files that were joined with cat may have a mark at the start of any line.
  while (refill() && rest_.front() == byte_order_mark.front() &&
         look_ahead(3).starts_with(byte_order_mark)) {
    rest_.remove_prefix(byte_order_mark.size());
  }
  return rest_.empty() ? std::nullopt : std::optional(rest_.front());
}

std::optional<char> Lines::first_content() {
  if (const std::optional<char> first = peek(); first > ' ') return first;
  for (std::size_t count = 1; peek();) {
    const std::string_view ahead = look_ahead(count);
    const std::size_t first = ahead.find_first_not_of(blanks);
    if (first == std::string_view::npos && ahead.size() >= count) {
      if (count > longest_look) return ' ';
      count = 2 * ahead.size();
    } else if (first == std::string_view::npos || ahead[first] == '\n' || ahead[first] == '\r') {
      read([](std::string_view) {});
      count = 1;
    } else {
      return ahead[first];
    }
  }
  return std::nullopt;
}

std::size_t Lines::line_end() {
  const auto find = [&](char end, std::optional<std::size_t>& from_end) {
    if (!from_end || *from_end > rest_.size())
      from_end = rest_.size() - std::min(rest_.find(end), rest_.size());
    return rest_.size() - *from_end;
  };
  return std::min(find('\n', lf_from_end_), find('\r', cr_from_end_));
}

void Lines::read(detail::FunctionRef<void(std::string_view)> piece) {
  read(piece, [] {});
}

void Lines::read(detail::FunctionRef<void(std::string_view)> piece,
                 detail::FunctionRef<void()> end) {
  while (refill()) {
    const std::size_t length = line_end();
    piece(rest_.substr(0, length));
    rest_.remove_prefix(length);
    if (!rest_.empty()) break;
  }
  end();
  if (!rest_.empty()) skip_ending();
}

std::optional<std::string_view> Lines::read_whole() {
  const std::string_view line = rest_.substr(0, line_end());
  if (line.size() == rest_.size()) return std::nullopt;
  rest_.remove_prefix(line.size());
  skip_ending();
  return line;
}

void Lines::skip_ending() {
  after_cr_ = rest_.front() == '\r';
  skip(1, 1);
}

std::optional<std::string> Preview::next_line() {
  const auto text_to = [&](std::size_t i) {
    return lines_->look_ahead(std::min(i + 1, limit_)).substr(0, limit_);
  };
  std::string_view text = text_to(place_);
  if (place_ > 0 && text.substr(place_ - 1).starts_with("\r\n")) text = text_to(++place_);
  if (place_ >= text.size()) return std::nullopt;
  std::size_t end = place_;
  while (end < text.size() && text[end] != '\n' && text[end] != '\r') {
    if (++end == text.size()) text = text_to(end);
  }
  ++count_;
  const std::size_t start = std::exchange(place_, std::min(end + 1, text.size()));
  return std::string(text.substr(start, end - start));
}

std::optional<std::string> Preview::next() {
  std::optional<std::string> line = next_line();
  while (line && trimmed(*line).empty()) line = next_line();
  before_ = count_ - 1;
  if (line) line->erase(0, line->find_first_not_of(' '));
  return line;
}

std::optional<std::string> Preview::next_row() {
  std::optional<std::string> row = next();
  const auto is_odd = [](const std::string& text) {
    return std::ranges::count(text, '"') % 2 == 1;
  };
  if (!row || !is_odd(*row)) return row;
  const std::size_t quote = row->rfind('"');
  if (quote > 0 && row->find_first_of(",;\t", quote - 1) != quote - 1) return row;
  while (const std::optional<std::string> more = next_line()) {
    *row += '\n' + *more;
    if (is_odd(*more)) break;
  }
  return row;
}

}  // namespace lmsr::input
