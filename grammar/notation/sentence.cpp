#include "grammar/notation/sentence.h"

#include <optional>

#include "grammar/core/limits.h"
#include "grammar/notation/characters.h"
#include "support/unicode.h"

namespace spl::grammar {
namespace {

// A grammar pasted from a slide has − or ∗ where its input is typed with - or *, or the reverse.
char32_t keyboardForm(char32_t character) {
  if (contains(U"−–", character)) return '-';
  if (character == U'∗') return '*';
  return isPrime(character) ? '\'' : character;
}

// How many bytes at the front of `text` spell `name`, or 0.
size_t lookalikeLength(std::string_view text, std::string_view name) {
  size_t length = 0;
  while (!name.empty() && length < text.size()) {
    Character wanted = firstCharacter(name);
    Character found = firstCharacter(text.substr(length));
    if (!found.valid || keyboardForm(wanted.value) != keyboardForm(found.value)) return 0;
    name.remove_prefix(wanted.length);
    length += found.length;
  }
  return name.empty() ? length : 0;
}

bool isAsciiWordByte(char byte) {
  return static_cast<unsigned char>(byte) < 0x80 && isWordByte(byte);
}

class SentenceReader {
 public:
  SentenceReader(const Grammar& grammar, std::string_view text)
      : grammar_(grammar), text_(text), splitsWords_(splitsWords(grammar)) {}

  Sentence run() {
    Sentence sentence;
    uint32_t lastEnd = 0;
    for (skipBlanks(); at_ < text_.size(); skipBlanks()) {
      Match match = longestTerminal();
      if (match.length == 0) match = quotedTerminal();
      if (match.length == 0) match.length = unknownWordLength();
      SourceRange range = {at_, at_ += match.length};
      if (match.terminal == kNoSymbol && standsForNothing(range)) continue;
      sentence.tokens.push_back(match.terminal);
      sentence.ranges.push_back(range);
      lastEnd = range.end;
      enforce(limits::kSentenceLength, sentence.tokens.size());
    }
    sentence.ranges.push_back({lastEnd, lastEnd});
    return sentence;
  }

 private:
  struct Match {
    Symbol terminal = kNoSymbol;
    size_t length = 0;
  };

  std::string_view rest() const { return text_.substr(at_); }

  static bool isSeparator(Character character) {
    return character.valid && (isBlank(character.value) || isInvisible(character.value));
  }

  void skipBlanks() {
    while (at_ < text_.size() && isSeparator(firstCharacter(rest()))) {
      at_ += firstCharacter(rest()).length;
    }
  }

  bool mayEndAfter(size_t length) const {
    return splitsWords_ || length == rest().size() || !isAsciiWordByte(rest()[length - 1]) ||
           !isAsciiWordByte(rest()[length]);
  }

  Match longestTerminal() const {
    Match best;
    for (Symbol terminal = 0; terminal < grammar_.endOfInput(); ++terminal) {
      const std::string& name = grammar_.symbols().name(terminal);
      size_t length = lookalikeLength(rest(), name);
      bool isBetter = length > best.length || (length == best.length && rest().starts_with(name));
      if (length > 0 && isBetter && mayEndAfter(length)) best = {terminal, length};
    }
    return best;
  }

  Match quotedTerminal() const {
    for (const QuotePair& quotes : kQuotePairs) {
      if (!rest().starts_with(quotes.open)) continue;
      for (Symbol terminal = 0; terminal < grammar_.endOfInput(); ++terminal) {
        const std::string& name = grammar_.symbols().name(terminal);
        std::string_view inside = rest().substr(quotes.open.size());
        if (inside.starts_with(name) && inside.substr(name.size()).starts_with(quotes.close)) {
          return {terminal, quotes.open.size() + name.size() + quotes.close.size()};
        }
      }
    }
    return {};
  }

  size_t unknownWordLength() const {
    size_t length = std::ranges::find_if_not(rest(), isAsciiWordByte) - rest().begin();
    return std::max<size_t>(length, firstCharacter(rest()).length);
  }

  bool standsForNothing(SourceRange range) {
    std::string_view word = text_.substr(range.begin, range.end - range.begin);
    skipBlanks();
    return isOneOf(word, kEmptyStringNames) || (word == "$" && rest().empty());
  }

  const Grammar& grammar_;
  std::string_view text_;
  bool splitsWords_;
  uint32_t at_ = 0;
};

}  // namespace

Sentence readSentence(const Grammar& grammar, std::string_view text) {
  return SentenceReader(grammar, text).run();
}

bool splitsWords(const Grammar& grammar) {
  return std::ranges::all_of(grammar.terminals(), [&](Symbol terminal) {
    return countCharacters(grammar.symbols().name(terminal)) == 1;
  });
}

}  // namespace spl::grammar
