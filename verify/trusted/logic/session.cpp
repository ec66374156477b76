#include "verify/trusted/logic/session.hpp"

#include <algorithm>
#include <atomic>
#include <utility>

namespace lmsr::verify {
namespace {

constexpr std::size_t most_nodes = 20'000'000;

thread_local Session* innermost = nullptr;
std::atomic<std::uint64_t> sessions = 0;

}  // namespace

Session::Session(Binders binders, Clock::time_point deadline, Recorder recorder)
    : binders_(binders),
      deadline_(deadline),
      recorder_(std::move(recorder)),
      outer_(std::exchange(innermost, this)),
      outer_number_(std::exchange(current_session, ++sessions)) {}

Session::~Session() {
  while (!caches_.empty()) caches_.pop_back();  // A later one may refer to an earlier one.
  innermost = outer_;
  current_session = outer_number_;
}

void refuse_foreign_term() { throw Undecided("a term is used outside its session"); }

Session& Session::current() { return *innermost; }

unsigned Session::milliseconds_left() const {
  const auto left = std::chrono::ceil<std::chrono::milliseconds>(deadline_ - Clock::now()).count();
  if (left <= 0) throw OutOfTime();
  return static_cast<unsigned>(std::min<std::int64_t>(left, 1 << 30));
}

void Session::check_limits() const {
  static_cast<void>(milliseconds_left());
  if (work_left_ <= 0) throw Undecided("no proof was found in the work that is allowed for one");
}

std::size_t Session::Structure::operator()(const Node* node) const {
  auto hash = static_cast<std::size_t>(node->value) * 31 + static_cast<std::size_t>(node->op);
  if (!node->name.empty()) hash += std::hash<std::string>()(node->name);
  for (const Expr argument : node->arguments) hash = hash * 1'000'003 + argument->id;
  return hash;
}

bool Session::Structure::operator()(const Node* a, const Node* b) const {
  return a->op == b->op && a->sort == b->sort && a->value == b->value && a->name == b->name &&
         std::ranges::equal(a->arguments, b->arguments, [](Expr x, Expr y) { return same(x, y); });
}

Expr Session::intern(Node node) {
  spend(1);
  if (++built_ % 65536 == 0) check_limits();
  if (const auto known = index_.find(&node); known != index_.end()) return Expr(*known);
  if (nodes_.size() > most_nodes) throw Undecided("the formula is too large");
  node.id = static_cast<std::uint32_t>(nodes_.size());
  return Expr(*index_.insert(&nodes_.emplace_back(std::move(node))).first);
}

}  // namespace lmsr::verify
