#include "grammar/core/identifiers.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "support/unicode.h"

namespace spl::grammar {
namespace {

constexpr size_t kLongestIdentifier = 48;

constexpr std::pair<char32_t, std::string_view> kPunctuationNames[] = {
    {'!', "bang"},  {'"', "quote"},     {'#', "hash"},     {'$', "dollar"},   {'%', "percent"},
    {'&', "and"},   {'\'', "prime"},    {'(', "lparen"},   {')', "rparen"},   {'*', "star"},
    {'+', "plus"},  {',', "comma"},     {'-', "minus"},    {'.', "dot"},      {'/', "slash"},
    {':', "colon"}, {';', "semicolon"}, {'<', "less"},     {'=', "equals"},   {'>', "greater"},
    {'@', "at"},    {'?', "question"},  {'[', "lbracket"}, {']', "rbracket"}, {'\\', "backslash"},
    {'^', "caret"}, {'`', "backtick"},  {'{', "lbrace"},   {'}', "rbrace"},   {'|', "bar"},
    {'~', "tilde"},
};

std::string nameOfCharacter(char32_t character) {
  for (const auto& [mark, name] : kPunctuationNames) {
    if (mark == character) return std::string(name);
  }
  return fmt::format("u{:04x}", static_cast<uint32_t>(character));
}

bool isIdentifierCharacter(char32_t character) {
  return character < 0x80 && (std::isalnum(static_cast<int>(character)) != 0 || character == '_');
}

}  // namespace

std::string identifierFor(std::string_view name) {
  if (name.size() > 2 && name.starts_with('<') && name.ends_with('>') &&
      isIdentifierCharacter(firstCharacter(name.substr(1)).value)) {
    name = name.substr(1, name.size() - 2);
  }
  std::string identifier;
  bool inWord = false;
  while (!name.empty() && identifier.size() < kLongestIdentifier) {
    Character character = firstCharacter(name);
    name.remove_prefix(character.length);
    bool isPlain = isIdentifierCharacter(character.value);
    bool isGap =
        !identifier.empty() && (character.value == ' ' || (inWord && character.value == '-'));
    bool joinsWords = isGap && !name.empty();
    if (!joinsWords) {
      if (!identifier.empty() && !(inWord && isPlain)) identifier += '_';
      identifier += isPlain ? printable(character) : nameOfCharacter(character.value);
    }
    inWord = isPlain;
  }
  return identifier;
}

std::string UniqueIdentifiers::claim(const std::string& wanted) {
  std::string candidate = wanted;
  for (int number = 2; !taken_.insert(upperCased(candidate)).second; ++number) {
    candidate = fmt::format("{}_{}", wanted, number);
  }
  return candidate;
}

std::string upperCased(std::string text) {
  std::ranges::transform(text, text.begin(), [](unsigned char c) { return std::toupper(c); });
  return text;
}

}  // namespace spl::grammar
