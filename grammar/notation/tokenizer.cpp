#include "grammar/notation/tokenizer.h"

#include "grammar/core/limits.h"
#include "grammar/notation/characters.h"
#include "support/unicode.h"

namespace spl::grammar {
namespace {

class Tokenizer {
 public:
  Tokenizer(std::string_view text, SourceRange line, const Notation& notation)
      : text_(text.substr(0, line.end)), at_(line.begin), notation_(notation) {}

  std::vector<Token> run() {
    while (!atEnd()) {
      if (isBlank(peek()) || isInvisible(peek())) {
        at_ += firstCharacter(rest()).length;
      } else if (contains(U"′″", peek()) && !tokens_.empty() && tokens_.back().kind == Kind::Name) {
        rejoinPrimes(tokens_.back());
      } else {
        readToken();
      }
    }
    return std::move(tokens_);
  }

 private:
  using Kind = Token::Kind;

  bool atEnd() const { return at_ >= text_.size(); }
  std::string_view rest() const { return text_.substr(at_); }
  char32_t peek() const {
    if (atEnd()) return '\n';
    Character character = firstCharacter(rest());
    return character.valid ? character.value : U'\uFFFD';
  }

  void readToken() {
    Token token = {Kind::Name, "", {at_, at_}};
    token.kind = readText(token.text);
    token.range.end = at_;
    if (token.kind == Kind::Arrow || token.kind == Kind::Bar) seeksArrow_ = false;
    tokens_.push_back(std::move(token));
    enforce(limits::kGrammarSize, tokens_.size() / 3);
  }

  Kind readText(std::string& text) {
    if (size_t length = arrowLength()) return takeBytes(length, text, Kind::Arrow);
    if (atLogicalOr()) return takeBytes(2, text, Kind::Name);
    if (size_t length = bracketedLength()) return readBracketedName(length, text);
    for (const QuotePair& quotes : kQuotePairs) {
      if (rest().starts_with(quotes.open)) return readQuoted(quotes, text);
    }
    if (isBar(peek()) || atOperator()) {
      Kind kind = isBar(peek()) ? Kind::Bar : Kind::Operator;
      takeCharacter(text);
      if (text == "∗") text = "*";
      return kind;
    }
    readWord(text);
    return kindOfWord(text);
  }

  size_t arrowLength() const {
    if (!seeksArrow_ || !mayBeginMark(rest())) return 0;
    if (!notation_.arrow.empty())
      return rest().starts_with(notation_.arrow) ? notation_.arrow.size() : 0;
    for (std::string_view arrow : kArrows) {
      if (rest().starts_with(arrow)) return arrow.size();
    }
    bool isPartOfMore =
        rest().starts_with(":=") || rest().starts_with("::") || (at_ > 0 && text_[at_ - 1] == ':');
    return peek() == ':' && !isPartOfMore ? 1 : 0;
  }

  // In `E || E` the writer means an operator, not an empty alternative.
  bool atLogicalOr() const {
    return notation_.hasLogicalOr && !tokens_.empty() && tokens_.back().range.end < at_ &&
           rest().starts_with("||") && (rest().size() == 2 || isBlank(rest()[2]));
  }

  bool atOperator() const { return notation_.ebnf && isEbnfOperator(peek()); }

  size_t bracketedLength() const { return bracketedAtFront(rest(), /*mayBePadded=*/false); }

  Kind readBracketedName(size_t length, std::string& text) {
    size_t end = at_ + length;
    at_ += firstCharacter(rest()).length;
    text = "<";
    while (at_ + firstCharacter(rest()).length < end) {
      if (!isBlank(peek())) {
        takeNameCharacter(text);
        continue;
      }
      if (!text.ends_with(' ')) text += ' ';
      at_ += firstCharacter(rest()).length;
    }
    at_ = end;
    if (primesEndTheWord()) takePrimes(text);
    text += '>';
    return Kind::Name;
  }

  // True in <expr>' but not in <expr>'+'<term>.
  bool primesEndTheWord() const {
    size_t after = rest().find_first_not_of('\'');
    return after == std::string_view::npos || isBlank(rest()[after]) || rest()[after] == '|';
  }

  Kind readQuoted(QuotePair quotes, std::string& text) {
    auto [length, inside] = quotedAtFront(rest());
    if (length == 0) {
      refuse("unclosed-quote", {at_, at_ + static_cast<uint32_t>(quotes.open.size())},
             "this quote is not closed",
             R"(a quote that is itself a terminal goes in the other kind: "'" or '"')");
    }
    size_t end = at_ + length;
    at_ += quotes.open.size();
    for (size_t close = at_ + inside.size(); at_ < close;) takeCharacter(text);
    at_ = end;
    return text.empty() ? Kind::Empty : Kind::Quoted;
  }

  void readWord(std::string& text) {
    do {
      takeNameCharacter(text);
    } while (!isBlank(peek()) && !isBar(peek()) && !atOperator() && !atQuoteAfter(text) &&
             arrowLength() == 0 && bracketedLength() == 0);
  }

  // After most characters a single quote is a prime.
  bool atQuoteAfter(std::string_view word) const {
    return contains(U"\"“‘„", peek()) || (peek() == '\'' && contains(U",([{", word.back()));
  }

  // Text copied from a PDF has `E ′` for E′.
  void rejoinPrimes(Token& name) {
    bool isBracketed =
        name.text.size() > 2 && name.text.starts_with('<') && name.text.ends_with('>');
    if (isBracketed) name.text.pop_back();
    takePrimes(name.text);
    if (isBracketed) name.text += '>';
    name.range.end = at_;
  }

  void takePrimes(std::string& text) {
    while (isPrime(peek())) takeNameCharacter(text);
  }

  void takeNameCharacter(std::string& text) {
    Character character = firstCharacter(rest());
    if (!isPrime(peek()) || text.empty()) return takeCharacter(text);
    text += character.value == U'″' ? "''" : "'";
    at_ += character.length;
  }

  void takeCharacter(std::string& text) {
    Character character = firstCharacter(rest());
    std::string_view bytes = rest().substr(0, character.length);
    if (!isLetterOrDigit(bytes[0]) && printable(character) != bytes) refuseCharacter(character);
    if (!isInvisible(character.value)) text += bytes;
    at_ += character.length;
  }

  Kind takeBytes(size_t length, std::string& text, Kind kind) {
    text = rest().substr(0, length);
    at_ += length;
    return kind;
  }

  [[noreturn]] void refuseCharacter(Character character) const {
    SourceRange range = {at_, at_ + character.length};
    if (character.valid) {
      refuse("control-character", range,
             fmt::format("the control character {} cannot be in a symbol", printable(character)));
    }
    refuse("invalid-byte", range, fmt::format("the byte {} is not UTF-8", printable(character)),
           "save the file as UTF-8");
  }

  std::string_view text_;
  uint32_t at_;
  const Notation& notation_;
  bool seeksArrow_ = true;
  std::vector<Token> tokens_;
};

}  // namespace

std::vector<Token> tokenizeLine(std::string_view text, SourceRange line, const Notation& notation) {
  return Tokenizer(text, line, notation).run();
}

Token::Kind kindOfWord(std::string_view word) {
  return isOneOf(word, kEmptyStringNames) ? Token::Kind::Empty : Token::Kind::Name;
}

size_t bracketedAtFront(std::string_view text, bool mayBePadded) {
  if (!mayBeginMark(text) || !contains(U"<⟨〈", firstCharacter(text).value)) return 0;
  text = text.substr(0, 2 * limits::kSymbolLength.most);
  size_t first = firstCharacter(text).length;
  if (mayBePadded) first = text.find_first_not_of(' ', first);
  char32_t previous = ' ';
  for (size_t at = first; at < text.size();) {
    Character character = firstCharacter(text.substr(at));
    bool isCloser = contains(U">⟩〉", character.value);
    bool isSpace = isBlank(character.value) || isInvisible(character.value);
    if (at == first && (!isWordByte(text[at]) || isSpace || isCloser)) return 0;
    at += character.length;
    if (isCloser) return isBlank(previous) && !mayBePadded ? 0 : at;
    if (isBar(character.value) || contains(U"<⟨〈\"", character.value)) return 0;
    if (!isInvisible(character.value)) previous = character.value;
  }
  return 0;
}

// Word processors turn a quote the wrong way, as in “(“. Any of its kind closes it where the right
// one is missing, and a curly one is closed by its twin at the end of a word.
Quotation quotedAtFront(std::string_view text) {
  if (!mayBeginMark(text)) return {};
  auto quotes =
      std::ranges::find_if(kQuotePairs, [&](auto pair) { return text.starts_with(pair.open); });
  if (quotes == std::end(kQuotePairs)) return {};
  text = text.substr(0, 20 * limits::kSymbolLength.most);
  size_t first = quotes->open.size();
  size_t close = text.find(quotes->close, first);
  std::u32string_view kind = contains(U"'‘’", firstCharacter(text).value) ? U"'‘’" : U"\"“”";
  bool isCurly = first > 1;
  for (size_t at = first + 1; at < std::min(close, text.size()); ++at) {
    Character character = firstCharacter(text.substr(at));
    if (!character.valid || !contains(kind, character.value)) continue;
    std::string_view after = text.substr(at + character.length);
    bool endsWord = after.empty() || contains(U" \t|,;.)]}", after.front());
    if (close == std::string_view::npos || (isCurly && endsWord && character.length > 1))
      return {at + character.length, text.substr(first, at - first)};
  }
  if (close == std::string_view::npos) return {};
  return {close + quotes->close.size(), text.substr(first, close - first)};
}

}  // namespace spl::grammar
