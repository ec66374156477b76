// The format `words`, in which each character is a name, such as Gly.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "input/record.hpp"

namespace lmsr::input {

/// The words of a line, which spaces and tabs separate.
std::vector<std::string_view> words_in(std::string_view line);

/// Numbers the words of several records, so that those records can be held against each other.
class Vocabulary {
 public:
  /// The record's characters. A word gets its number here, so equal words get equal numbers.
  Word symbols_of(const Record& record);
  /// Renumbers the words in these strings, which must be all that were made, so that the numbers
  /// are in the order of the words' code points. It changes nothing if there were no words.
  void sort(std::span<Word> strings);
  /// The word that has this number after `sort`.
  [[nodiscard]] const std::string& word(Symbol number) const {
    return sorted_.at(static_cast<std::size_t>(number));
  }

 private:
  std::map<std::string, Symbol, std::less<>> numbers_;
  std::vector<std::string> sorted_;
};

}  // namespace lmsr::input
