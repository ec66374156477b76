#pragma once

#include <deque>
#include <limits>
#include <memory>
#include <unordered_set>

#include "utility/undecided.hpp"
#include "verify/trusted/logic/term.hpp"

namespace lmsr::verify {

/// What becomes of `first` and `fold`: a defined function, or every case written out.
enum class Binders : std::uint8_t { defined, expanded };

/// Owns the terms that this thread builds while it lives. Terms of different sessions do not mix.
/// Building or solving throws Undecided once the session's work is used up, or after its deadline.
class Session {
 public:
  /// Hears each query that a verdict rests on, as an SMT-LIB script.
  using Recorder = std::function<void(const std::string& script)>;

  Session(Binders binders, Clock::time_point deadline, Recorder recorder = {});
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;
  ~Session();

  static Session& current();

  [[nodiscard]] Binders binders() const { return binders_; }
  [[nodiscard]] const Recorder& recorder() const { return recorder_; }
  [[nodiscard]] Clock::time_point deadline() const { return deadline_; }
  /// Throws OutOfTime if no time is left.
  [[nodiscard]] unsigned milliseconds_left() const;

  /// From now on, the session may do only so much work. Work is counted in Z3's resource units, and
  /// building a term counts as one. So it does not depend on the machine or on its load.
  void limit_work(double units) { work_left_ = units; }
  [[nodiscard]] double work_left() const { return work_left_; }
  void spend(double units) { work_left_ -= units; }
  /// Throws Undecided if no work or no time is left.
  void check_limits() const;

  /// The session's one object of a type, for caches that hold its terms.
  template <class T>
  T& cache() {
    for (const auto& [type, held] : caches_) {
      if (*type == typeid(T)) return *static_cast<T*>(held.get());
    }
    auto made = std::make_shared<T>();
    caches_.emplace_back(&typeid(T), made);
    return *made;
  }

 private:
  friend class Builder;

  struct Structure {
    std::size_t operator()(const Node* node) const;
    bool operator()(const Node* a, const Node* b) const;
  };

  Expr intern(Node node);

  Binders binders_;
  Clock::time_point deadline_;
  Recorder recorder_;
  Session* outer_;
  std::uint64_t outer_number_;
  double work_left_ = std::numeric_limits<double>::infinity();
  std::size_t built_ = 0;
  std::size_t open_binders_ = 0;
  std::deque<Node> nodes_;
  std::unordered_set<const Node*, Structure, Structure> index_;
  std::vector<std::pair<const std::type_info*, std::shared_ptr<void>>> caches_;
};

}  // namespace lmsr::verify
