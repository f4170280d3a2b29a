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
  SentenceReader(const Grammar& grammar, std::string_view text, bool splitsWords, bool takesAll)
      : grammar_(grammar), text_(text), splitsWords_(splitsWords), takesAll_(takesAll) {}

  Sentence run() {
    Sentence sentence;
    uint32_t lastEnd = 0;
    for (skipBlanks(); at_ < text_.size(); skipBlanks()) {
      Match match = longestSymbol();
      if (match.length == 0) match = quotedTerminal();
      if (match.length == 0) match.length = unknownWordLength();
      SourceRange range = {at_, at_ += match.length};
      if (match.symbol == kNoSymbol && !takesAll_ && standsForNothing(range)) continue;
      sentence.tokens.push_back(match.symbol);
      sentence.ranges.push_back(range);
      lastEnd = range.end;
      enforce(limits::kSentenceLength, sentence.tokens.size());
    }
    sentence.ranges.push_back({lastEnd, lastEnd});
    return sentence;
  }

 private:
  struct Match {
    Symbol symbol = kNoSymbol;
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

  // At equal length a name beats an alias, and its own spelling beats one that looks like it.
  Match longestSymbol() const {
    const SymbolTable& symbols = grammar_.symbols();
    Match best;
    for (auto spelling : {&SymbolInfo::alias, &SymbolInfo::name}) {
      for (Symbol symbol = 0; symbol < (takesAll_ ? symbols.size() : symbols.endOfInput());
           ++symbol) {
        const std::string& name = symbols.info(symbol).*spelling;
        size_t length = symbol == symbols.augmentedStart() ? 0 : lookalikeLength(rest(), name);
        bool isBetter = length > best.length || (length == best.length && rest().starts_with(name));
        if (length > 0 && isBetter && mayEndAfter(length)) best = {symbol, length};
      }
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
    for (std::string_view name : kLikelyEmptyNames) {
      if (takesAll_ && rest().starts_with(name)) length = std::max(length, name.size());
    }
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
  bool takesAll_;  // nonterminals and `$` too
  uint32_t at_ = 0;
};

}  // namespace

Sentence readSentence(const Grammar& grammar, std::string_view text) {
  return SentenceReader(grammar, text, splitsWords(grammar), /*takesAll=*/false).run();
}

Sentence readSymbols(const Grammar& grammar, std::string_view text, bool splitsWords) {
  return SentenceReader(grammar, text, splitsWords, /*takesAll=*/true).run();
}

std::optional<Symbols> readForm(const Grammar& grammar, std::string_view text) {
  Symbols symbols = readSymbols(grammar, text, /*splitsWords=*/true).tokens;
  if (std::ranges::count(symbols, kNoSymbol) == 0) return symbols;
  return mayMeanEmpty(trim(text)) ? std::optional(Symbols()) : std::nullopt;
}

std::string asOnAKeyboard(const std::string& name) {
  std::string plain;
  for (std::string_view rest = name; !rest.empty(); rest.remove_prefix(firstCharacter(rest).length))
    appendUtf8(plain, keyboardForm(firstCharacter(rest).value));
  return plain;
}

bool splitsWords(const Grammar& grammar) {
  return std::ranges::all_of(grammar.terminals(), [&](Symbol terminal) {
    return countCharacters(grammar.symbols().name(terminal)) == 1;
  });
}

}  // namespace spl::grammar
