#include "assignment/judge/wording.h"

#include "support/spelling.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::assignment {
namespace {

// Words in lower case; "LEXICAL_ERROR" and "LexicalError" are two.
class Words {
 public:
  explicit Words(std::string_view line)
      : text_(replaceAll(replaceAll(lowerCase(line), "_", " "), "lexicalerror", "lexical error")),
        words_(wordsOf(text_)) {}
  Words(const Words&) = delete;

  bool has(std::initializer_list<std::string_view> choices) const {
    return std::ranges::any_of(words_,
                               [&](std::string_view word) { return isOneOf(word, choices); });
  }

  bool saysUnrecognised() const {
    for (size_t i = 0; i < words_.size(); ++i) {
      bool saysSo = isOneOf(
          at(i), {"unrecognized", "unrecognised", "unrecognizable", "unknown", "illegal", "invalid",
                  "unidentified", "unsupported", "undefined", "stray", "bad", "foreign"});
      if (saysSo ? !isDenied(i) : deniesRecognition(i)) return true;
    }
    return false;
  }

  // "No lexical errors", "0 errors" and "errors: 0" deny an error; "1 errors" and "error" report
  // it.
  bool mentionsError() const {
    for (size_t i = 0; i < words_.size(); ++i) {
      if (!words_[i].ends_with("error") && !isOneOf(words_[i], {"errors", "err"})) continue;
      if (isDenied(i)) continue;
      if (words_[i] != "errors" || at(i - 1) == "with" || isNumber(at(i - 1))) return true;
    }
    return false;
  }

 private:
  std::string_view at(size_t i) const { return i < words_.size() ? words_[i] : ""; }

  // As in "is not a valid token", "doesn't belong to the language" and "no match".
  bool deniesRecognition(size_t i) const {
    if (!isOneOf(at(i),
                 {"recognized", "recognised", "recognize", "recognise", "valid", "allowed", "legal",
                  "alphabet", "supported", "language", "match", "matches", "start", "token"}))
      return false;
    for (size_t back = 1; back <= 4; ++back) {
      if (isOneOf(at(i - back), {"not", "cannot", "t", "unable"})) return true;
    }
    return at(i - 1) == "no";
  }

  bool isDenied(size_t i) const {
    size_t before = i - (isOneOf(at(i - 1), {"lexical", "syntax", "any", "parse"}) ? 2 : 1);
    return isOneOf(at(before), {"no", "0", "zero", "without"}) || at(i + 1) == "free" ||
           (at(i + 1) == "count" && at(i + 2) == "0");
  }

  std::string text_;
  std::vector<std::string_view> words_;
};

// A single character between quotes or brackets.
std::vector<std::string_view> quotedCharacters(std::string_view line) {
  constexpr std::string_view kOpeners = "'\"`[(<";
  constexpr std::string_view kClosers = "'\"`])>";
  std::vector<std::string_view> found;
  for (size_t i = 0; i + 2 < line.size(); ++i) {
    size_t pair = kOpeners.find(line[i]);
    if (pair == std::string_view::npos) continue;
    bool closes = line[i + 2] == kClosers[pair] || (line[i] == '`' && line[i + 2] == '\'');
    if (!closes || (pair > 2 && isDigit(line[i + 1]))) continue;  // "[3]" is a line number.
    found.push_back(line.substr(i + 1, 1));
    i += 2;
  }
  return found;
}

bool isPositionWord(std::string_view chunk) {
  return isOneOf(lowerCase(trim(chunk, "([:#.,")),
                 {"line", "ln", "column", "col", "position", "pos", "offset", "index", "row",
                  "code", "ascii"});
}

// The one character in a chunk such as "$." or "character:$", if that is all that it holds.
std::string_view loneCharacter(std::string_view chunk) {
  std::string_view rest = chunk;
  if (takeWord(rest).size() > 1 && rest.size() > 1 && rest[0] == ':') chunk = rest.substr(1);
  return trimEnd(chunk.substr(1), ".,:;!)").empty() ? chunk.substr(0, 1) : "";
}

// Single characters that stand by themselves, apart from those that are only grammar or layout.
std::vector<std::string_view> bareCharacters(std::string_view line, std::string_view character) {
  std::vector<std::string_view> chunks = split(line, kBlanks);
  std::vector<std::string_view> found;
  for (size_t i = 0; i < chunks.size(); ++i) {
    std::string_view lone = loneCharacter(chunks[i]);
    bool afterColon = i > 0 && chunks[i - 1].ends_with(':');
    bool isLast = i + 1 == chunks.size();
    if (lone.empty() || (i > 0 && isDigit(lone[0]) && isPositionWord(chunks[i - 1]))) continue;
    // A mere separator has a word before it and a blank after it, and is not the last.
    bool isPointedAt = lone == character ? isLast || afterColon || i == 0 || chunks[i] != lone
                                         : isLast && afterColon;
    bool isLayout = contains(":-=|*>.!,#", lone) && !isPointedAt;
    bool isProse = !isLast && (contains("aAI", lone) || (i == 0 && isDigit(lone[0])));
    if (!isLayout && !isProse && (lone != ":" || character == ":")) found.push_back(lone);
  }
  return found;
}

}  // namespace

std::string lettersOf(std::string_view line) {
  std::string letters;
  std::ranges::copy_if(lowerCase(line), std::back_inserter(letters), isAlphabetic);
  return letters;
}

bool saysParsingComplete(std::string_view line) {
  return containsAny(lettersOf(line), {"parsingcomplete", "parsecomplete"});
}

bool reportsError(std::string_view line) {
  Words words(line);
  return words.mentionsError() || words.saysUnrecognised() ||
         words.has({"expected", "expecting", "unexpected", "missing", "mismatch", "failed",
                    "failure", "rejected", "unsuccessful"});
}

bool reportsLexicalError(std::string_view line, std::string_view character) {
  Words words(line);
  if (words.has({"lexical", "lex", "lexer", "char", "character", "characters"})) return true;
  if (words.saysUnrecognised() && words.has({"symbol", "token", "lexeme"})) return true;
  if (words.has({"syntax", "statement", "stmt", "expression", "expr", "factor", "program"})) {
    return words.has({"unexpected", "symbol", "token"}) &&
           namedCharacter(line, character) == Naming::Right;
  }
  if (words.saysUnrecognised() || words.has({"scanner", "scanning"})) return true;
  if (words.has({"unexpected"}) && words.has({"input"}) && !words.has({"end"})) return true;
  bool wantsEquals = character == ":" && contains(line, "=");
  return (wantsEquals || !words.has({"expected"})) &&
         namedCharacter(line, character) == Naming::Right;
}

Naming namedCharacter(std::string_view line, std::string_view character) {
  // A scanner that reads bytes names each byte of a wide character, or shows it as it can.
  if (character.size() != 1 || printable(character) != character) return Naming::Nothing;
  // "Expected '=' after the colon" names what is missing, which is fair.
  bool wantsEquals = character == ":" && contains(line, "=") &&
                     Words(line).has({"expected", "expecting", "missing", "followed", "mean"});
  bool isUnmistakable = !contains(":.!'\"[]<>", character) && contains(line, character);
  if (wantsEquals || isUnmistakable) return Naming::Right;

  std::vector<std::string_view> named = quotedCharacters(line);
  if (named.empty()) named = bareCharacters(line, character);
  if (named.empty()) return Naming::Nothing;
  return std::ranges::count(named, character) > 0 ? Naming::Right : Naming::Wrong;
}

bool echoesInput(std::string_view line, const Expectation& expectation) {
  return std::ranges::any_of(linesOf(expectation.input),
                             [&](std::string_view own) { return trim(own) == trim(line); });
}

std::optional<TokenKind> tokenNamed(std::string_view word) {
  for (size_t i = 0; i <= static_cast<size_t>(TokenKind::ScanEof); ++i) {
    if (equalIgnoringCase(word, kTokenTable[i].name)) return static_cast<TokenKind>(i);
  }
  return equalIgnoringCase(word, "EOF") ? std::optional(TokenKind::ScanEof) : std::nullopt;
}

std::string_view takeWord(std::string_view& text) {
  std::string_view word(text.begin(), std::ranges::find_if_not(text, isLetterOrDigit));
  text.remove_prefix(word.size());
  return word;
}

void skipAny(std::string_view& text, std::string_view characters) {
  text.remove_prefix(std::min(text.find_first_not_of(characters), text.size()));
}

}  // namespace spl::assignment
