#include "assignment/judge/token_lines.h"

#include "assignment/judge/wording.h"
#include "support/text.h"

namespace spl::assignment {
namespace {

bool isVisiblePunctuation(char c) { return c >= '\t' && c < 0x7F && !isLetterOrDigit(c); }

void skipPunctuation(std::string_view& text) {
  text = {std::ranges::find_if_not(text, isVisiblePunctuation), text.end()};
}

// Skips "Token:", "lexeme =", "line 3" and the like. False if there is none.
bool skipLabel(std::string_view& text) {
  std::string_view rest = text;
  std::string label = lowerCase(takeWord(rest));
  skipAny(rest, kBlanks);
  bool isMarked = rest.starts_with(':') || rest.starts_with('=');
  skipAny(rest, " \t:=");
  bool isLabel = isMarked && isOneOf(label, {"token", "type", "lexeme", "value"});
  if (!isLabel && !(label == "line" && isNumber(takeWord(rest)))) return false;
  text = rest;
  return true;
}

// A lexeme that runs into other characters, as "x+" or "3.5" does, is kept whole: it is wrong.
std::string_view takeLexeme(std::string_view& text, bool isDecorated) {
  std::string_view before = text;
  skipAny(text, " \t,:=('\"");
  isDecorated |= before.substr(0, before.size() - text.size()).find_first_of("('\"") != before.npos;
  if (skipLabel(text)) skipAny(text, "'\"");
  std::string_view lexeme = text.substr(0, text.find_first_of(kBlanks));
  text.remove_prefix(lexeme.size());
  return trimEnd(lexeme, isDecorated ? ".,:;!)>]'\"" : ".,:;!");
}

std::optional<Lexeme> takeToken(std::string_view& text, bool isDecorated) {
  auto kind = tokenNamed(takeWord(text));
  if (!kind) return std::nullopt;
  if (kind == TokenKind::Id || kind == TokenKind::Number) {
    return Lexeme{*kind, std::string(takeLexeme(text, isDecorated))};
  }
  std::string_view rest = text;  // A keyword may be followed by its own spelling.
  skipPunctuation(rest);
  skipLabel(rest);
  if (takeWord(rest) == tokenSpelling(*kind)) text = rest;
  return Lexeme{*kind};
}

}  // namespace

std::optional<TokenLine> readTokenLine(std::string_view line) {
  std::vector<Lexeme> tokens;
  std::string_view rest = line;
  bool isDecorated = line.starts_with('<') || line.starts_with('[') || line.starts_with('(');
  skipAny(rest, " \t0123456789");  // a line number or a count
  for (skipPunctuation(rest); !rest.empty(); skipPunctuation(rest)) {
    if (skipLabel(rest)) continue;
    auto token = takeToken(rest, isDecorated);
    if (!token) return std::nullopt;
    tokens.push_back(*token);
  }
  if (tokens.empty()) return std::nullopt;
  std::string exact = tokenLine(tokens[0]);
  bool isExact = line.starts_with(exact) && wordsOf(line.substr(exact.size())).empty();
  bool isStudentNumber = tokens[0].kind == TokenKind::Id && isNumber(tokens[0].text) && !isExact;
  if (isStudentNumber) return std::nullopt;  // "ID: 123456", in a banner
  return TokenLine{tokens, isExact};
}

}  // namespace spl::assignment
