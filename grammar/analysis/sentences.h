// Some sentences of a grammar: the shortest, or random ones.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "grammar/analysis/language.h"

namespace spl::grammar {

struct SentenceList {
  std::vector<Symbols> sentences;    // all different
  bool isWholeLanguage = false;      // shown, not guessed
  std::optional<std::string> limit;  // what cut the list short
};

// By length, then by the order in which terminals first appear in the grammar.
SentenceList shortestSentences(const Grammar& grammar, size_t count, int maxLength);

// The same for the same seed on every machine. Fewer than `count` if no more turn up.
SentenceList randomSentences(const Grammar& grammar, size_t count, int maxLength, uint32_t seed);

}  // namespace spl::grammar
