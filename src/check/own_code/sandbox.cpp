#include "check/own_code/sandbox.hpp"

#include <fmt/format.h>
#include <sys/mman.h>
#include <sys/time.h>
#include <unistd.h>

#include <bit>
#include <csignal>
#include <cstring>
#include <system_error>
#include <utility>

namespace lmsr::verify {
namespace {

using Character = detail::SymbolicCharacter;

/// On one string of at most 16 characters, a function that needs more steps than these does not
/// end.
constexpr std::size_t most_steps = 2'000'000;
/// A loop that never touches the string takes no step, so a clock is the last guard. It gives no
/// verdict.
constexpr int most_processor_seconds = 3;

/// The child's state.
struct Running {
  Shared* shared;
  /// The listener is null in a run on real bytes.
  const Sandbox::Listener* listener = nullptr;
  std::size_t steps = 0;
  std::vector<std::unique_ptr<detail::SymbolicBuffer>> retired = {};
};
Running* running = nullptr;

void explain(Trace& trace, Trace::End end, std::string_view reason) {
  trace.end = end;
  trace.reason = {};
  reason.copy(trace.reason.data(), trace.reason.size() - 1);
}

/// No exception in the child, since the function might catch it.
[[noreturn]] void end_with(Trace::End end, const std::string& reason) {
  if (running == nullptr) throw std::out_of_range(reason);
  explain(running->shared->current, end, reason);
  _exit(0);
}

const Trace& call(const UserFunction& function, std::string_view input, WordView ranks = {},
                  const Sandbox::Listener* listener = nullptr) {
  Trace& trace = running->shared->current;
  const ShortString earlier = trace.input;
  trace = {};
  trace.input = ShortString(input);
  trace.earlier_input = earlier;
  for (const Symbol rank : ranks)
    trace.ranks.bytes.at(trace.ranks.size++) = static_cast<char>(rank);
  *running = {running->shared, listener};
  const itimerval limit{.it_interval = {},
                        .it_value = {.tv_sec = most_processor_seconds, .tv_usec = 0}};
  setitimer(ITIMER_VIRTUAL, &limit, nullptr);
  String s(input.size(), 0);
  for (std::size_t i = 0; i < input.size(); ++i) s[i].byte = static_cast<std::uint8_t>(input[i]);
  const detail::SymbolicAnswer answer = function(std::move(s));
  const auto* const string = std::get_if<String>(&answer);
  trace.end = string == nullptr ? Trace::End::offset : Trace::End::string;
  trace.number = string == nullptr ? std::get<std::int64_t>(answer) : std::ssize(*string);
  for (std::size_t i = 0; string != nullptr && i < std::min(string->size(), input.size()); ++i) {
    const auto byte = static_cast<char>((*string)[i].byte);
    if (input.find(byte) == std::string_view::npos)
      end_with(Trace::End::fault, "it returns a character that is not from the input");
    trace.answer.bytes[trace.answer.size++] = byte;
  }
  return trace;
}

void run(const UserFunction& function, const std::function<void(const Sandbox::Calls&)>& script,
         Shared& shared, const process::Child::Send& send) {
  Running state{&shared};
  running = &state;
  try {
    script(
        {[&](std::string_view input) -> const Trace& { return call(function, input); },
         [&](WordView ranks, const Sandbox::Listener& listener) -> const Trace& {
           return call(function, std::string_view("abcdefghijklmnop").substr(0, ranks.size()),
                       ranks, &listener);
         },
         [&](const Trace& trace) { send({reinterpret_cast<const char*>(&trace), sizeof trace}); }});
  } catch (const Undecided& undecided) {
    end_with(Trace::End::undecided, undecided.what());
  } catch (const std::exception& error) {
    end_with(Trace::End::fault, fmt::format("it throws an exception: {}", error.what()));
  } catch (...) {
    end_with(Trace::End::fault, "it throws an exception");
  }
  shared.finished = true;
  running = nullptr;
}

Shared* shared_memory(const ObservedOperations& observed) {
  // NOLINTNEXTLINE(misc-const-correctness): placement new writes to it.
  void* const memory =
      mmap(nullptr, sizeof(Shared), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (memory == MAP_FAILED)
    throw std::system_error(errno, std::generic_category(), "cannot start a process");
  return new (memory) Shared{{}, observed};
}

/// Whether it is a constant that lies beyond every letter.
bool is_sentinel(std::uint8_t byte) {
  if (byte == Character::dangling)
    end_with(Trace::End::fault,
             "it uses a reference into a string that has since grown, moved or ended");
  if (byte == Character::unset)
    end_with(Trace::End::undecided,
             "it compares a character that has no value, or was made by T(); write T(0) for NUL");
  if (byte == Character::other_constant)
    end_with(Trace::End::undecided,
             "it compares with a constant that could be a letter; only NUL and the limits of char "
             "can be sentinels");
  return byte == Character::nul || byte == Character::greatest || byte == Character::least;
}

}  // namespace

void Sandbox::Unmap::operator()(Shared* shared) const { munmap(shared, sizeof(Shared)); }

Sandbox::Sandbox(Subject& subject, const std::function<void(const Calls&)>& script)
    : observed_(&subject.observed),
      shared_(shared_memory(subject.observed)),
      child_(
          [&](const process::Child::Send& send) { run(*subject.function, script, *shared_, send); },
          subject.deadline) {}

std::optional<Trace> Sandbox::next() {
  while (child_.received.size() < sizeof(Trace) && !child_.ending) child_.await();
  *observed_ = shared_->observed;
  if (child_.received.size() >= sizeof(Trace)) {
    Trace trace;
    std::memcpy(&trace, child_.received.data(), sizeof trace);
    child_.received.erase(0, sizeof trace);
    return trace;
  }
  if (std::exchange(shared_->finished, true)) return std::nullopt;
  Trace trace = shared_->current;
  const auto [kind, signal] = *child_.ending;
  if (trace.end == Trace::End::undecided) throw Undecided(trace.reason.data());
  if (trace.end == Trace::End::fault) return trace;
  if (kind == process::Ending::Kind::timed_out) throw OutOfTime();
  if (kind == process::Ending::Kind::stopped)
    throw Undecided("its process was stopped from outside");
  const bool has_exited = kind == process::Ending::Kind::exited;
  if (!has_exited && signal == SIGVTALRM) {
    throw Undecided(fmt::format("time-out: a call does not end within {} s of processor time",
                                most_processor_seconds));
  }
  explain(trace, Trace::End::fault,
          has_exited ? "it ends the process" : fmt::format("it crashes with signal {}", signal));
  return trace;
}

void note(bool ObservedOperations::* operation) {
  if (running != nullptr) running->shared->observed.*operation = true;
}

int distance_between(std::uint8_t a, std::uint8_t b) {
  return running->listener == nullptr ? std::abs(a - b) : 1;
}

}  // namespace lmsr::verify

namespace lmsr::detail {

using verify::end_with;
using verify::ObservedOperations;
using verify::running;
using End = verify::Trace::End;

void symbolic_work(std::size_t steps) {
  if (running == nullptr) return;
  running->steps += steps;
  if (running->steps > verify::most_steps)
    end_with(End::fault,
             fmt::format("it does not end within {} steps on the string", verify::most_steps));
}

void require_in_range(std::ptrdiff_t index, std::size_t size) {
  symbolic_work(1);
  if (index < 0 || std::cmp_greater_equal(index, size))
    end_with(End::fault,
             fmt::format("it reads out of range, at index {} of {} characters", index, size));
}

void require_one_string(const SymbolicBuffer* a, const SymbolicBuffer* b) {
  if ((a != nullptr && a->is_retired) || (b != nullptr && b->is_retired))
    end_with(End::fault, "it uses an iterator of a string that has since grown, moved or ended");
  if (a != b) end_with(End::fault, "it subtracts or compares iterators of different strings");
}

void Retire::operator()(SymbolicBuffer* buffer) const {
  std::unique_ptr<SymbolicBuffer> owned(buffer);
  if (running == nullptr) return;
  owned->is_retired = true;
  for (SymbolicCharacter& c : owned->characters) c.byte = SymbolicCharacter::dangling;
  running->retired.push_back(std::move(owned));
}

bool symbolic_less(std::uint8_t a, std::uint8_t b, Signedness sign) {
  if (running == nullptr)
    throw std::logic_error("a symbolic character is compared outside lmsr::verify::rotation");
  symbolic_work(1);
  verify::Trace& trace = running->shared->current;
  ++trace.comparison_count;
  if (sign != Signedness::irrelevant)
    verify::note(sign == Signedness::of_char ? &ObservedOperations::orders_characters
                                             : &ObservedOperations::orders_strings);
  const bool is_first_a_sentinel = verify::is_sentinel(a);
  if (verify::is_sentinel(b) || is_first_a_sentinel) {
    verify::note(&ObservedOperations::uses_a_sentinel);
  } else if (running->listener != nullptr) {
    const std::string_view symbols(trace.input.bytes.data(), trace.input.size);
    const std::size_t i = symbols.find(static_cast<char>(a));
    const std::size_t j = symbols.find(static_cast<char>(b));
    if (std::max(i, j) == std::string_view::npos)
      end_with(End::fault, "it compares a character that is not from the input");
    (*running->listener)(i, j);
    return trace.ranks.bytes[i] < trace.ranks.bytes[j];
  }
  return sign == Signedness::of_char ? std::bit_cast<std::int8_t>(a) < std::bit_cast<std::int8_t>(b)
                                     : a < b;
}

}  // namespace lmsr::detail
