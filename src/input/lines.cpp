#include "input/lines.hpp"

#include <algorithm>
#include <utility>

namespace lmsr::input {

bool Lines::refill() {
  if (rest_.empty() && !ended_) {
    rest_ = source_->next();
    ended_ = rest_.empty();
    lf_from_end_ = cr_from_end_ = std::nullopt;
  }
  return !rest_.empty();
}

std::string_view Lines::look_ahead(std::size_t count) {
  if (rest_.size() >= count || ended_) return rest_;
  std::string gathered(std::exchange(rest_, {}));
  while (gathered.size() < count && refill()) gathered += std::exchange(rest_, {});
  held_ = std::move(gathered);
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

std::size_t Lines::line_end() {
  const auto find = [&](char end, std::optional<std::size_t>& from_end) {
    if (!from_end || *from_end > rest_.size())
      from_end = rest_.size() - std::min(rest_.find(end), rest_.size());
    return rest_.size() - *from_end;
  };
  return std::min(find('\n', lf_from_end_), find('\r', cr_from_end_));
}

void Lines::read(detail::FunctionRef<void(std::string_view)> piece) {
  while (refill()) {
    const std::size_t end = line_end();
    piece(rest_.substr(0, end));
    rest_.remove_prefix(end);
    if (rest_.empty()) continue;
    after_cr_ = rest_.front() == '\r';
    rest_.remove_prefix(1);
    ++number_;
    return;
  }
}

}  // namespace lmsr::input
