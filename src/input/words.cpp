#include "input/words.hpp"

#include <algorithm>

namespace lmsr::input {

std::vector<std::string_view> words_in(std::string_view line) {
  constexpr std::string_view spaces = " \t\f\v\r\n";
  std::vector<std::string_view> words;
  for (std::size_t from = 0;
       (from = line.find_first_not_of(spaces, from)) != std::string_view::npos;
       from += words.back().size())
    words.push_back(line.substr(from, line.find_first_of(spaces, from) - from));
  return words;
}

Word Vocabulary::symbols_of(const Record& record) {
  if (record.format != Format::words) return record.symbols();
  Word symbols;
  for (const std::string_view word : words_in(record.bytes))
    symbols.push_back(numbers_.try_emplace(std::string(word), std::ssize(numbers_)).first->second);
  return symbols;
}

// UTF-8 orders as its code points do.
void Vocabulary::sort(std::span<Word> strings) {
  if (numbers_.empty()) return;
  Word ranks(numbers_.size());
  for (const auto& [word, number] : numbers_) {
    ranks[static_cast<std::size_t>(number)] = std::ssize(sorted_);
    sorted_.push_back(word);
  }
  for (Word& string : strings) {
    for (Symbol& c : string) c = ranks[static_cast<std::size_t>(c)];
  }
}

}  // namespace lmsr::input
