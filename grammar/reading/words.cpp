#include "grammar/reading/words.h"

#include <algorithm>

#include "support/text.h"
#include "support/unicode.h"

namespace spl::grammar {
namespace {

constexpr std::string_view kUsualTerminals =
    " add and array assign begin bool boolean break call case char character class comma const"
    " constant def digit div do done else end endif eof eol false fi float for fun function id "
    "ident"
    " identifier if in int integer let letter lit literal minus mod mul name new newline nil no not"
    " null num number od of op or other plus print program read real repeat return semi skip str"
    " string sub then times to true type until val var variable void while word write yes ";

}  // namespace

NameSet nonterminalsOf(const std::vector<RuleTokens>& rules) {
  NameSet names;
  for (const RuleTokens& rule : rules) {
    if (rule.left.size() == 1) names.insert(rule.left.front().text);
  }
  return names;
}

std::vector<std::span<const Token>> alternativesOf(const RuleTokens& rule) {
  std::vector<std::span<const Token>> alternatives;
  size_t begin = 0;
  for (size_t i = 0; i <= rule.right.size(); ++i) {
    if (i < rule.right.size() && rule.right[i].kind != Token::Kind::Bar) continue;
    alternatives.push_back(std::span(rule.right).subspan(begin, i - begin));
    begin = i + 1;
  }
  return alternatives;
}

bool standsAlone(const RuleTokens& rule, size_t i) {
  auto bounds = [&](size_t at, std::string_view brackets) {
    if (at >= rule.right.size()) return true;
    const Token& token = rule.right[at];
    return token.kind == Token::Kind::Bar ||
           (token.kind == Token::Kind::Operator && contains(brackets, token.text));
  };
  return (i == 0 || bounds(i - 1, "([{")) && bounds(i + 1, ")]}");
}

bool writesEpsilon(const std::vector<RuleTokens>& rules) {
  return std::ranges::any_of(rules, [](const RuleTokens& rule) {
    return std::ranges::count(rule.right, Token::Kind::Empty, &Token::kind) > 0;
  });
}

bool isNameCharacter(char32_t character) {
  if (character < 0x80) return isLetterOrDigit(static_cast<char>(character));
  return isUnicodeLetter(character) || (character >= U'₀' && character <= U'₉');
}

bool isPunctuation(std::string_view word) {
  for (; !word.empty(); word.remove_prefix(firstCharacter(word).length)) {
    if (isNameCharacter(firstCharacter(word).value)) return false;
  }
  return true;
}

bool isLetterName(std::string_view word) {
  if (word.empty() || !isNameCharacter(firstCharacter(word).value)) return false;
  for (word.remove_prefix(firstCharacter(word).length); !word.empty();
       word.remove_prefix(firstCharacter(word).length)) {
    if (!contains(U"'0123456789₀₁₂₃₄₅₆₇₈₉", firstCharacter(word).value)) return false;
  }
  return true;
}

bool isUsualTerminal(std::string_view word) {
  return !word.empty() && contains(kUsualTerminals, " " + lowerCase(word) + " ");
}

bool isCharacterRange(std::string_view word) {
  if (word.starts_with('[')) word.remove_prefix(1);
  return std::ranges::any_of(
      std::initializer_list<std::string_view>{"0-9", "1-9", "a-z", "A-Z", "0..9", "a..z", "A..Z"},
      [&](std::string_view range) { return word.starts_with(range); });
}

}  // namespace spl::grammar
