#include "grammar/notation/tokenizer.h"

#include "grammar/core/limits.h"
#include "grammar/notation/characters.h"
#include "support/unicode.h"

namespace spl::grammar {
namespace {

class Tokenizer {
 public:
  Tokenizer(std::string_view text, SourceRange line, Dialect dialect)
      : text_(text.substr(0, line.end)), at_(line.begin), dialect_(dialect) {}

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
    checkLength(token);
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
    dialect_.letters ? readLetter(text) : readWord(text);
    return isOneOf(text, kEmptyStringNames) ? Kind::Empty : Kind::Name;
  }

  size_t arrowLength() const {
    if (!seeksArrow_) return 0;
    for (std::string_view arrow : kArrows) {
      if (rest().starts_with(arrow)) return arrow.size();
    }
    bool isPartOfMore =
        rest().starts_with(":=") || rest().starts_with("::") || (at_ > 0 && text_[at_ - 1] == ':');
    return peek() == ':' && !isPartOfMore ? 1 : 0;
  }

  // In `E || E` the writer means an operator, not an empty alternative.
  bool atLogicalOr() const {
    return !dialect_.letters && !tokens_.empty() && tokens_.back().range.end < at_ &&
           rest().starts_with("||") && (rest().size() == 2 || isBlank(rest()[2]));
  }

  bool atOperator() const { return dialect_.ebnf && isEbnfOperator(peek()); }

  // The length of a <long name> here, or 0. The blanks tell it from `E < E | E > E`.
  size_t bracketedLength() const {
    if (!contains(U"<⟨〈", peek())) return 0;
    std::string_view ahead = rest().substr(0, 2 * limits::kSymbolLength.most);
    size_t opener = firstCharacter(ahead).length;
    char32_t previous = ' ';
    for (size_t at = opener; at < ahead.size();) {
      Character character = firstCharacter(ahead.substr(at));
      bool isCloser = contains(U">⟩〉", character.value);
      bool isSpace = isBlank(character.value) || isInvisible(character.value);
      if (at == opener && (!isWordByte(ahead[at]) || isSpace)) return 0;
      at += character.length;
      if (isCloser) return isBlank(previous) ? 0 : at;
      if (isBar(character.value) || contains(U"<⟨〈\"", character.value)) return 0;
      if (!isInvisible(character.value)) previous = character.value;
    }
    return 0;
  }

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
    size_t close = text_.find(quotes.close, at_ + quotes.open.size());
    if (close == std::string_view::npos) {
      refuse("unclosed-quote", {at_, at_ + static_cast<uint32_t>(quotes.open.size())},
             "this quote is not closed",
             R"(a quote that is itself a terminal goes in the other kind: "'" or '"')");
    }
    at_ += quotes.open.size();
    while (at_ < close) takeCharacter(text);
    at_ += quotes.close.size();
    return text.empty() ? Kind::Empty : Kind::Quoted;
  }

  void readWord(std::string& text) {
    do {
      takeNameCharacter(text);
    } while (!isBlank(peek()) && !isBar(peek()) && !atOperator() && !contains(U"\"“", peek()) &&
             arrowLength() == 0 && bracketedLength() == 0 &&
             text.size() <= limits::kSymbolLength.most);
  }

  void readLetter(std::string& text) {
    constexpr std::string_view kSpelledOut = "epsilon";
    if (rest().starts_with(kSpelledOut)) {
      takeBytes(kSpelledOut.size(), text, Kind::Empty);
      return;
    }
    takeCharacter(text);
    while (peek() >= U'₀' && peek() <= U'₉') takeCharacter(text);
    takePrimes(text);
  }

  // Text copied from a PDF has `E ′` for E′.
  void rejoinPrimes(Token& name) {
    bool isBracketed =
        name.text.size() > 2 && name.text.starts_with('<') && name.text.ends_with('>');
    if (isBracketed) name.text.pop_back();
    takePrimes(name.text);
    if (isBracketed) name.text += '>';
    name.range.end = at_;
    checkLength(name);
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
    if (printable(character) != bytes) refuseCharacter(character);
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

  static void checkLength(const Token& token) {
    if (token.text.size() <= limits::kSymbolLength.most) return;
    refuse("long-symbol", token.range, LimitExceeded(limits::kSymbolLength).what());
  }

  std::string_view text_;
  uint32_t at_;
  Dialect dialect_;
  bool seeksArrow_ = true;
  std::vector<Token> tokens_;
};

}  // namespace

std::vector<Token> tokenizeLine(std::string_view text, SourceRange line, Dialect dialect) {
  return Tokenizer(text, line, dialect).run();
}

}  // namespace spl::grammar
