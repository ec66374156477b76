#include "verify/bounded/order_paths.hpp"

namespace lmsr::verify {
namespace {

[[noreturn]] void refuse_to_wander() {
  throw Undecided("the function does not do the same each time it gets the same string");
}

}  // namespace

OrderPaths::OrderPaths(std::size_t n) : n_(n) {
  if (n > longest) throw Undecided("the string is too long");
  restart();
}

void OrderPaths::restart() {
  next_ = 0;
  made_.clear();
  for (Positions* known : {&at_most_, &below_, &asked_}) known->assign(n_, {});
  for (std::size_t i = 0; i < n_; ++i) at_most_[i].set(i);
}

bool OrderPaths::less(std::size_t i, std::size_t j) {
  Comparison asked{static_cast<std::uint8_t>(i), static_cast<std::uint8_t>(j), below_[i][j],
                   below_[i][j] || at_most_[j][i]};
  if (!asked.inferred) {
    if (next_ == decisions_.size()) decisions_.push_back({asked.i, asked.j, true, false});
    const Comparison decided = decisions_[next_++];
    if (decided.i != asked.i || decided.j != asked.j) refuse_to_wander();
    asked.smaller = decided.smaller;
    learn(asked.smaller ? i : j, asked.smaller ? j : i, asked.smaller);
  }
  if (!asked_[i][j]) made_.push_back(asked);
  asked_[i].set(j);
  return asked.smaller;
}

void OrderPaths::learn(std::size_t low, std::size_t high, bool strictly) {
  for (std::size_t i = 0; i < n_; ++i) {
    if (!at_most_[i][low]) continue;
    below_[i] |= strictly || below_[i][low] ? at_most_[high] : below_[high];
    at_most_[i] |= at_most_[high];
  }
}

bool OrderPaths::advance() {
  if (next_ < decisions_.size()) refuse_to_wander();
  while (!decisions_.empty() && !decisions_.back().smaller) decisions_.pop_back();
  if (decisions_.empty()) return false;
  decisions_.back().smaller = false;
  restart();
  return true;
}

}  // namespace lmsr::verify
