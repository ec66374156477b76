// Calls a C++ function for lmsr. ../languages.hpp describes the protocol. It needs only C++17.
#pragma once

#include <cstdio>
#include <cstdlib>
#include <string>
#include <tuple>
#include <type_traits>
#include <vector>

namespace lmsr_driver {

template <class T, class = void>
inline constexpr bool is_range = false;
template <class T>
inline constexpr bool is_range<T, std::void_t<decltype(std::declval<T>().begin())>> = true;
template <class T, class = void>
inline constexpr bool is_pair = false;
/// Here tuple_size_v would be an error for a type that is no tuple.
template <class T>
// NOLINTNEXTLINE(modernize-type-traits)
inline constexpr bool is_pair<T, std::enable_if_t<std::tuple_size<T>::value == 2>> = true;
template <class T, class = void>
inline constexpr bool is_nested = false;
template <class T>
inline constexpr bool is_nested<T, std::enable_if_t<std::is_class_v<typename T::value_type>>> =
    is_range<T>;
template <class T>
inline constexpr bool is_string = !std::is_same_v<T, std::vector<typename T::value_type>>;

template <int Number>
using Shape = std::integral_constant<int, Number>;

/// Gives `use` the result of the first way in which the function can be called. The result's type
/// has that way's number, which is negative if the function returns nothing, and 0 if there is no
/// way. A vector has just the room that it needs, so that a sanitizer sees a read past its end.
template <int Strings, class Function, class String, class Use>
constexpr auto call(Function f, String& a, String& b, Use use) {
  const auto with = [&](auto shape, auto&&... given) {
    if constexpr (std::is_void_v<decltype(f(given...))>) {
      f(given...);
      use(a);
    } else {
      use(f(given...));
    }
    return Shape<std::is_void_v<decltype(f(given...))> ? -decltype(shape)::value
                                                       : decltype(shape)::value>();
  };
  using Pointer = std::conditional_t<is_string<String>, std::nullptr_t*, typename String::pointer>&;
  using Terminated =
      std::conditional_t<is_string<String>, typename String::pointer, std::nullptr_t*>&;
  using Iterator = typename String::iterator&;
  using Size = std::size_t&;
  if constexpr (Strings == 2) {
    if constexpr (std::is_invocable_v<Function, String&, String&>)
      return with(Shape<1>(), a, b);
    else if constexpr (std::is_invocable_v<Function, Terminated, Terminated>)
      return with(Shape<1>(), a.data(), b.data());
    else if constexpr (std::is_invocable_v<Function, Pointer, Size, Pointer, Size>)
      return with(Shape<1>(), a.data(), a.size(), b.data(), b.size());
    else if constexpr (std::is_invocable_v<Function, Pointer, Pointer, Size, Size>)
      return with(Shape<1>(), a.data(), b.data(), a.size(), b.size());
    else
      return Shape<0>();
  } else {
    if constexpr (std::is_invocable_v<Function, String&>)
      return with(Shape<1>(), a);
    else if constexpr (std::is_invocable_v<Function, String&, Size>)
      return with(Shape<2>(), a, a.size());
    else if constexpr (std::is_invocable_v<Function, Terminated>)
      return with(Shape<3>(), a.data());
    else if constexpr (std::is_invocable_v<Function, Pointer, Size>)
      return with(Shape<4>(), a.data(), a.size());
    else if constexpr (std::is_invocable_v<Function, Iterator, Iterator>)
      return with(Shape<5>(), a.begin(), a.end());
    else
      return Shape<0>();
  }
}

/// Answers each line of the input, which is passed without its end.
template <class Answer>
int serve(bool at_once, Answer answer) {
  std::FILE* const cases = fdopen(4, "r");
  std::FILE* const answers = fdopen(3, "w");
  char* line = nullptr;
  std::size_t room = 0;
  for (long size = 0; (size = getline(&line, &room, cases)) > 0;) {
    const std::string text = answer(std::string(line, line + size - 1)) + '\n';
    if (std::fwrite(text.data(), 1, text.size(), answers) < text.size() ||
        (at_once && std::fflush(answers) != 0))
      return 1;
  }
  return std::fflush(answers);
}

template <class String>
String string_in(const std::string& text) {
  using Letter = typename String::value_type;
  if constexpr (sizeof(Letter) == 1) return String(text.begin(), text.end());
  String letters;
  char* end = nullptr;
  for (const char* rest = text.c_str(); *rest != 0; rest = end)
    letters.push_back(static_cast<Letter>(std::strtol(rest, &end, 10)));
  return String(letters.begin(), letters.end());
}

template <class Range>
std::string shown_letters(const Range& letters) {
  constexpr bool is_text = sizeof(*letters.begin()) == 1;
  std::string text = is_text ? "\"" : "[";
  for (const auto c : letters)
    text +=
        is_text ? std::string(1, c == '\n' ? '?' : static_cast<char>(c)) : std::to_string(c) + ' ';
  return text;
}

template <class T>
std::string shown(const T& answer) {
  if constexpr (std::is_integral_v<T>) {
    return answer == static_cast<T>(-1) && sizeof(T) == sizeof(std::string::npos)
               ? "-1"
               : std::to_string(answer);
  } else if constexpr (std::is_pointer_v<T>) {
    return answer == nullptr ? "none" : shown(std::string(answer));
  } else if constexpr (is_pair<T>) {
    const std::string first = shown(std::get<0>(answer));
    const std::string second = shown(std::get<1>(answer));
    const bool are_numbers = (first + second).find_first_of("\"[|") == std::string::npos;
    return are_numbers ? '[' + first + ' ' + second : '|' + first + '\t' + second;
  } else if constexpr (is_nested<T>) {
    std::string text;
    for (const auto& item : answer) text += (text.empty() ? '|' : '\t') + shown(item);
    return text.empty() ? "[" : text;
  } else if constexpr (is_range<T>) {
    return shown_letters(answer);
  } else {
    return answer ? shown(*answer) : "none";
  }
}

template <class Letter>
const char* form_of() {
  if (sizeof(Letter) <= 2) return sizeof(Letter) == 1 ? "bytes" : "shorts";
  return std::is_signed_v<Letter> ? "ints" : "naturals";
}

template <class Letter>
std::string name_of() {
  if (std::is_same_v<Letter, char>) return "char";
  const std::string sign = std::is_signed_v<Letter> ? "signed " : "unsigned ";
  if (sizeof(Letter) <= 2) return sign + (sizeof(Letter) == 1 ? "char" : "short");
  if (sizeof(Letter) == sizeof(int)) return sign + "int";
  return sign + (std::is_same_v<std::make_signed_t<Letter>, long> ? "long" : "long long");
}

/// Serves with the first of these types that the function takes.
template <int Strings, class Function, class String, class... Others>
int run_on_one_of(Function f) {
  std::string answer;
  const void* answered = nullptr;
  const auto keep = [&](const auto& result) {
    answer = shown(result);
    answered = &result;
  };
  constexpr int shape =
      decltype(call<Strings>(f, std::declval<String&>(), std::declval<String&>(), keep))::value;
  using Letter = typename String::value_type;
  if constexpr (shape != 0) {
    if (std::getenv("LMSR_MODE") == std::string("describe"))  // NOLINT(*-mt-unsafe)
      return dprintf(3, "%s\t\t\t%d std::%s<%s>\n", form_of<Letter>(), shape,
                     is_string<String> ? "basic_string" : "vector", name_of<Letter>().c_str()) < 0
                 ? 1
                 : 0;
    return serve(true, [&](const std::string& line) {
      const std::size_t tab = line.find('\t');
      auto a = string_in<String>(line.substr(0, tab));
      auto b = string_in<String>(Strings == 2 ? line.substr(tab + 1) : "");
      const String before = a;
      call<Strings>(f, a, b, keep);
      return answered == &a || a == before ? answer : '*' + answer;
    });
  } else {
    static_assert(
        sizeof...(Others) > 0,
        "lmsr calls a function of a string, a vector, a pointer and a length, or two iterators");
    if constexpr (sizeof...(Others) > 0) return run_on_one_of<Strings, Function, Others...>(f);
  }
}

template <int Strings, bool NeedsInts, class Function>
int run(Function f) {
  using std::vector;
  using First = std::conditional_t<NeedsInts, vector<int>, std::string>;
  return run_on_one_of<Strings, Function, First, vector<int>, vector<long>, vector<long long>,
                       vector<unsigned>, vector<unsigned long>, vector<unsigned long long>,
                       std::string, vector<char>, vector<unsigned char>, vector<short>,
                       vector<unsigned short>, std::u32string, std::wstring>(f);
}

}  // namespace lmsr_driver
