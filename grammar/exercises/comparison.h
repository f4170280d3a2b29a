// Whether two grammars have the same sentences, as far as that can be found out.
#pragma once

#include <array>
#include <optional>
#include <string>

#include "grammar/core/grammar.h"

namespace spl::grammar {

inline constexpr int kUsualComparisonLength = 30;

struct Difference {
  size_t owner;  // 0 or 1: the grammar that has the sentence
  Symbols tokens;
};

// What the exercise asks of a rewritten grammar. Each is why it falls short, if it does.
struct TopDownFaults {
  std::optional<std::string> leftRecursion;
  std::optional<std::string> commonPrefix;
  std::optional<std::string> notLl1;
};

struct Comparison {
  std::array<const Grammar*, 2> grammars;
  std::array<Symbols, 2> ownTerminals;  // those that the other grammar lacks
  std::optional<Difference> difference;
  int clearedLength = -1;            // the languages agree on all sentences up to this length
  bool areEqual = false;             // proved, as neither has a longer sentence
  size_t longerSamples = 0;          // sentences beyond clearedLength that both turned out to have
  std::optional<std::string> limit;  // what stopped the search before the length asked for
  TopDownFaults ofSecond;

  bool isShortest() const { return std::ssize(difference->tokens) == clearedLength + 1; }
};

// Terminals are matched by name. Compares all sentences up to `maxLength` tokens; without one, up
// to kUsualComparisonLength and then samples of longer ones. The grammars must outlive the result.
Comparison compare(const Grammar& first, const Grammar& second, std::optional<int> maxLength = {});

}  // namespace spl::grammar
