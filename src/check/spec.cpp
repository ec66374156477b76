#include "lmsr/spec.hpp"

#include <limits>

#include "check/expected.hpp"
#include "spec/answers.hpp"

namespace lmsr::spec {
namespace {

constexpr std::size_t any_length = std::numeric_limits<std::size_t>::max();

}  // namespace

std::size_t lmsr(const Characters& s) { return detail::expected::offset(s.word, any_length); }
bool is_lmsr(const Characters& s, std::ptrdiff_t k) { return is_lmsr(view(s.word), k); }
bool is_scr(const Characters& s, const Characters& t) { return is_scr(view(s.word), view(t.word)); }
bool less(const Characters& s, const Characters& t) { return less(view(s.word), view(t.word)); }
std::size_t period(const Characters& s) {
  return static_cast<std::size_t>(period_of(view(s.word)));
}

std::optional<std::size_t> first_occurrence(const Characters& text, const Characters& pattern) {
  return detail::expected::first_occurrence(text.word, pattern.word, any_length);
}

bool is_sample(const Characters& s, const ::lmsr::Sample& sample) {
  return detail::expected::is_sample(s.word, sample, any_length);
}

bool is_lyndon_factorization(const Characters& s, const std::vector<std::size_t>& starts) {
  std::vector<Int> stated;
  for (const std::size_t start : starts)
    stated.push_back(static_cast<Int>(std::min(start, s.word.size())));
  return is_lyndon_factorization(view(s.word), view(stated), std::ssize(s.word));
}

}  // namespace lmsr::spec
