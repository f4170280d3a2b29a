// What the words of a grammar look like, which is the evidence for how it was meant.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "grammar/notation/rule_splitter.h"

namespace spl::grammar {

// It lets a set of strings be asked about a view.
struct NameHash : std::hash<std::string_view> {
  using is_transparent = void;
};
using NameSet = std::unordered_set<std::string, NameHash, std::equal_to<>>;

// The left sides that are one symbol.
NameSet nonterminalsOf(const std::vector<RuleTokens>& rules);

// The pieces between bars, whatever the brackets.
std::vector<std::span<const Token>> alternativesOf(const RuleTokens& rule);

// True if right[i] is a whole alternative.
bool standsAlone(const RuleTokens& rule, size_t i);

// True if some rule spells the empty string in a way that leaves no doubt.
bool writesEpsilon(const std::vector<RuleTokens>& rules);

inline bool isCapital(char byte) { return byte >= 'A' && byte <= 'Z'; }
inline bool isSmallLetter(char byte) { return byte >= 'a' && byte <= 'z'; }
inline bool isBracketedName(std::string_view word) {
  return word.size() > 2 && word.starts_with('<') && word.ends_with('>');
}

// A letter of any script, a digit or an underscore.
bool isNameCharacter(char32_t character);
bool isPunctuation(std::string_view word);

// S, E', A1 or S₀.
bool isLetterName(std::string_view word);

// id, num, while and the other words that grammars often have as terminals, in any case.
bool isUsualTerminal(std::string_view word);

// 0-9, [a-z] or A..Z.
bool isCharacterRange(std::string_view word);

}  // namespace spl::grammar
