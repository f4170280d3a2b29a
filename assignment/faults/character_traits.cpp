// The traits that a scanner has to cope with, by itself or inside a parser.
#include <fmt/format.h>

#include <algorithm>

#include "assignment/faults/traits.h"
#include "support/text.h"

namespace spl::assignment {
namespace {

using Finder = std::function<void(const Specimen&, Probes&)>;
using LexemeTest = bool (*)(const Lexeme&);
constexpr Trait::Level kCharacters = Trait::Level::Characters;

bool isKeywordToken(const Lexeme& lexeme) { return lexeme.kind <= TokenKind::Write; }
bool isWordToken(const Lexeme& lexeme) { return lexeme.kind <= TokenKind::Id; }
bool isNumberToken(const Lexeme& lexeme) { return lexeme.kind == TokenKind::Number; }
bool isSymbolToken(const Lexeme& lexeme) {
  return lexeme.kind >= TokenKind::LParen && lexeme.kind <= TokenKind::Div;
}
bool isAnyToken(const Lexeme&) { return true; }

// The same witness for each project: a parser needs a whole statement.
struct Texts {
  std::string_view scanner;
  std::string_view parser;

  std::string of(const Specimen& specimen) const {
    return std::string(specimen.isForParser() ? parser : scanner);
  }
};

// The least that has the lexeme in it.
std::string around(const Specimen& specimen, TokenKind kind, std::string_view text) {
  if (!specimen.isForParser()) return fmt::format("{}\n", text);
  if (kind == TokenKind::Id) return fmt::format("{} := 1;\n", text);
  if (kind == TokenKind::Number) return fmt::format("x := {};\n", text);
  if (kind >= TokenKind::Plus) return fmt::format("x := y {} z;\n", text);
  if (kind == TokenKind::Comma) return "read(x, y);\n";
  return kind == TokenKind::LParen || kind == TokenKind::RParen ? "read(x);\n" : "x := y;\n";
}

// Calls `visit` with each two lexemes that have nothing between them.
template <typename Visit>
void forTouching(const Specimen& specimen, Visit visit) {
  std::span<const Lexeme> lexemes = specimen.lexemes();
  for (size_t i = 1; i < lexemes.size(); ++i) {
    if (specimen.gapBefore(i).empty()) visit(lexemes[i - 1], lexemes[i]);
  }
}

// The `|` in each witness is where the tokens touch. The control has a blank there.
Finder touchingAfter(LexemeTest isFirst, const std::vector<Texts>& witnesses) {
  return [=](const Specimen& specimen, Probes& probes) {
    bool touches = false;
    forTouching(specimen, [&](const Lexeme& first, const Lexeme&) { touches |= isFirst(first); });
    if (!touches) return;
    for (const Texts& texts : witnesses) {
      std::string text = texts.of(specimen);
      probes.add(replaceAll(text, "|", ""), replaceAll(text, "|", " "));
    }
  };
}

Finder ifInputHas(bool (*has)(std::string_view input), Texts witness, Texts control) {
  return [=](const Specimen& specimen, Probes& probes) {
    if (has(specimen.expectation().input)) probes.add(witness.of(specimen), control.of(specimen));
  };
}

// `witnessFor` is given each lexeme of the kind, and returns one with the trait or nothing.
Finder eachLexeme(TokenKind kind, std::string (*witnessFor)(const std::string& text)) {
  return [=](const Specimen& specimen, Probes& probes) {
    for (const Lexeme& lexeme : specimen.lexemes()) {
      std::string witness = lexeme.kind == kind ? witnessFor(lexeme.text) : "";
      if (!witness.empty()) probes.add(around(specimen, kind, witness));
    }
  };
}

Finder eachAlone(LexemeTest isMeant) {
  return [=](const Specimen& specimen, Probes& probes) {
    for (const Lexeme& lexeme : specimen.lexemes()) {
      if (isMeant(lexeme)) probes.add(around(specimen, lexeme.kind, lexeme.text));
    }
  };
}

Finder scannerOnly(const Finder& finder) {
  return [=](const Specimen& specimen, Probes& probes) {
    if (!specimen.isForParser()) finder(specimen, probes);
  };
}

// `isMeant` is given each stretch of white space between two lexemes.
Finder ifGap(bool (*isMeant)(std::string_view gap), const std::vector<Texts>& witnesses) {
  return [=](const Specimen& specimen, Probes& probes) {
    for (size_t i = 0; i <= specimen.lexemes().size(); ++i) {
      if (!isMeant(specimen.gapBefore(i))) continue;
      for (const Texts& texts : witnesses) probes.add(texts.of(specimen));
      return;
    }
  };
}

Finder endingIn(LexemeTest isLast, Texts witness) {
  return [=](const Specimen& specimen, Probes& probes) {
    std::span<const Lexeme> all = specimen.expectation().lexemes;
    if (all.empty() || !isLast(all.back()) || !specimen.gapBefore(all.size()).empty()) return;
    probes.add(witness.of(specimen), witness.of(specimen) + "\n");
  };
}

void oneTokenFiles(const Specimen&, Probes& probes) {
  for (const char* file : {"x\n", "7\n", ";\n"}) probes.add(file);
}

void findRunsOfBlanks(const Specimen& specimen, Probes& probes) {
  size_t count = specimen.lexemes().size();
  std::string plain = Texts{";", "x := 1;"}.of(specimen);
  if (!specimen.gapBefore(0).empty()) probes.add(" " + plain + "\n");
  if (specimen.gapBefore(count).size() > 1) probes.add(plain + " \n");
  for (size_t i = 1; i < count; ++i) {
    if (specimen.gapBefore(i).size() > 1) probes.add(Texts{";  ;\n", "x :=  1;\n"}.of(specimen));
  }
}

void findSecondLine(const Specimen& specimen, Probes& probes) {
  for (size_t i = 1; i < specimen.lexemes().size(); ++i) {
    const Lexeme& before = specimen.lexemes()[i - 1];
    if (!contains(specimen.gapBefore(i), "\n")) continue;
    if (!specimen.isForParser()) {
      probes.add(isSymbolToken(before) ? ";\n;\n" : "x\n;\nx\ny\n", "x ; x y\n");
    } else if (before.kind != TokenKind::Semicolon) {
      probes.add("x\n:=\n1\n;\n");
    }
  }
}

void findLeftovers(const Specimen& specimen, Probes& probes) {
  size_t longest = 0;
  for (const Lexeme& lexeme : specimen.lexemes()) {
    if (lexeme.kind > TokenKind::Number) continue;
    if (specimen.isForParser()) {
      if (isKeywordToken(lexeme) && longest > 0) {
        probes.add("counter := 1;\nread(x);\n", "read(x);\ncounter := 1;\n");
      }
    } else if (longest > lexeme.text.size()) {
      probes.add(isNumberToken(lexeme) ? "123 4\n" : "abc d\n");
    } else if (longest > 0) {
      probes.add(isNumberToken(lexeme) ? "1 2\n" : "a b\n");
    }
    longest = std::max(longest, lexeme.text.size());
  }
}

void findLettersAfterDigits(const Specimen& specimen, Probes& probes) {
  forTouching(specimen, [&](const Lexeme& first, const Lexeme& second) {
    if (!isNumberToken(first) || !isWordToken(second)) return;
    probes.add(around(specimen, TokenKind::Number, first.text + second.text),
               around(specimen, TokenKind::Number, first.text + " " + second.text));
  });
}

void findSignedNumbers(const Specimen& specimen, Probes& probes) {
  forTouching(specimen, [&](const Lexeme& first, const Lexeme& second) {
    if (!isNumberToken(second) || !isOneOf(first.text, {"-", "+"})) return;
    probes.add(fmt::format("x := y {}1;\n", first.text), fmt::format("x := y {} 1;\n", first.text));
  });
}

void findCommentOpeners(const Specimen& specimen, Probes& probes) {
  forTouching(specimen, [&](const Lexeme& first, const Lexeme& second) {
    if (!isOneOf(first.text + second.text, {"//", "/*", "(*", "--"})) return;
    probes.add(first.text + second.text + " x\n", first.text + " " + second.text + " x\n");
  });
}

void findLongLines(const Specimen& specimen, Probes& probes) {
  constexpr size_t kLongLine = 72;
  const std::string& input = specimen.expectation().input;
  auto isLong = [](std::string_view line) { return line.size() > kLongLine; };
  if (specimen.expectation().isValid && std::ranges::any_of(linesOf(input), isLong)) {
    probes.add(input);
  }
}

void findLongInput(const Specimen& specimen, Probes& probes) {
  constexpr size_t kManyTokens = 50;
  constexpr size_t kTokensInSample = 4;
  size_t tokens = specimen.validPart().size();
  if (tokens < kManyTokens) return;
  probes.add(repeated("x := 1;\n", tokens / kTokensInSample));
  // A limit may be on bytes instead.
  Probes longLines;
  findLongLines(specimen, longLines);
  if (specimen.expectation().isValid && longLines.all().empty() && tokens > 4 * kManyTokens) {
    probes.add(specimen.expectation().input);
  }
}

void findPairs(const Specimen& specimen, Probes& probes) {
  std::span<const Lexeme> lexemes = specimen.validPart();
  for (size_t i = 1; i < lexemes.size(); ++i) {
    probes.add(
        fmt::format("{}{}{}\n", lexemes[i - 1].text, specimen.gapBefore(i), lexemes[i].text));
  }
}

std::string withCapital(const std::string& name) {
  if (name == lowerCase(name)) return "";
  return name[0] == lowerCase(name)[0] ? "xZ" : "Zx";
}

std::string withKeywordInside(const std::string& name) {
  for (std::string keyword : {"read", "write"}) {
    if (name.starts_with(keyword)) return keyword + "x";
    if (contains(name, keyword)) return "x" + keyword;
  }
  return "";
}

std::string keywordInOtherCase(const std::string& name) {
  return isOneOf(lowerCase(name), {"read", "write"}) ? name : "";
}

std::string startOfKeyword(const std::string& name) {
  bool starts =
      std::string_view("read").starts_with(name) || std::string_view("write").starts_with(name);
  return starts ? name : "";
}

std::string ifHolds(bool holds, std::string witness) { return holds ? std::move(witness) : ""; }

constexpr size_t kDigitsOfAnInt = 9;
constexpr size_t kShortName = 8;

constexpr std::string_view kKeepLookahead =
    "The character that ends a token is the first of the next: keep it, or put it back.";
constexpr std::string_view kSkipBlanks = "Skip every blank, tab and line end before a token.";
constexpr std::string_view kNameRule =
    "An ID is a letter or `_`, and then any number of letters, digits and `_`.";
constexpr std::string_view kCompareWhole =
    "Read the whole word, and then compare it with `read` and `write` by `strcmp`.";
constexpr std::string_view kEndOfFile = "The end of the file ends a token just as a blank does.";

}  // namespace

Traits separationTraits() {
  constexpr Texts kAfterWord = {"x|;\n", "x := y|;\n"};
  constexpr Texts kAfterNumber = {"1|;\n", "x := 1|;\n"};
  constexpr Texts kAfterSymbol = {";|x\n", "read (|x ) ;\n"};
  return {
      {kCharacters,
       {"line-end", "a line end", "A line end is not taken as white space.", kSkipBlanks},
       ifInputHas([](std::string_view input) { return contains(input, "\n"); },
                  {";\n", "x := 1;\n"}, {";", "x := 1;"})},
      {kCharacters,
       {"last-line", "a file without a final line end",
        "The last token goes wrong unless a line end follows it.", kEndOfFile},
       endingIn(isAnyToken, {";", "x := 1;"})},
      {kCharacters,
       {"blank", "a blank", "A blank between tokens is not skipped.", kSkipBlanks},
       ifInputHas([](std::string_view input) { return contains(input, " "); },
                  {"; ;\n", "read (x);\n"}, {";;\n", "read(x);\n"})},
      {kCharacters,
       {"adjacent-tokens", "tokens with no blank between them",
        "Tokens are recognised only with blanks between them.",
        "Scan a character at a time: `x:=1;` is four tokens."},
       touchingAfter(isAnyToken, {kAfterWord, kAfterNumber, kAfterSymbol}),
       Proof::EveryProbe},
      {kCharacters,
       {"character-after-word", "a token straight after a word",
        "The character straight after an identifier or a keyword is lost or misread.",
        kKeepLookahead},
       touchingAfter(isWordToken, {kAfterWord})},
      {kCharacters,
       {"character-after-number", "a token straight after a number",
        "The character straight after a number is lost or misread.", kKeepLookahead},
       touchingAfter(isNumberToken, {kAfterNumber})},
      {kCharacters,
       {"character-after-symbol", "a token straight after punctuation",
        "The character straight after an operator or punctuation is lost or misread.",
        kKeepLookahead},
       touchingAfter(isSymbolToken, {kAfterSymbol})},
      {kCharacters,
       {"character-after-assign", "a token straight after `:=`",
        "The character straight after `:=` is lost or misread.", kKeepLookahead},
       touchingAfter([](const Lexeme& lexeme) { return lexeme.kind == TokenKind::Assign; },
                     {Texts{":=|x\n", "x :=|y ;\n"}})},
  };
}

Traits tokenTraits() {
  return {
      {kCharacters,
       {"end-of-file", "the end of the file",
        "A token or an error is printed for the end of the file.",
        "Keep what `fgetc` returns in an `int`, and test it for EOF before anything else."},
       scannerOnly(oneTokenFiles),
       Proof::EveryProbe,
       {Symptom::TokensAdded, Symptom::CharacterRejected}},
      {kCharacters,
       {"every-token", "any input", "Not even a file of one token is scanned rightly.",
        "Check that the first and the last token are printed, by the handout's names."},
       scannerOnly(oneTokenFiles),
       Proof::EveryProbe},
      {kCharacters,
       {"assign", "`:=`", "`:=` is not scanned as one ASSIGN.", "Take both of its characters."},
       scannerOnly(eachAlone([](const Lexeme& one) { return one.kind == TokenKind::Assign; }))},
      {kCharacters,
       {"symbol", "punctuation",
        "An operator or a punctuation mark is reported as a lexical error.",
        "Each of `( ) ; , := + - * /` is a token."},
       eachAlone(isSymbolToken),
       Proof::AnyProbe,
       {Symptom::CharacterRejected}},
      {kCharacters,
       {"symbol-name", "an operator or a punctuation mark",
        "An operator or a punctuation mark is not printed by its right name.",
        "The names are LPAREN, RPAREN, SEMICOLON, COMMA, ASSIGN, PLUS, MINUS, TIMES and DIV."},
       scannerOnly(eachAlone(isSymbolToken))},
      {kCharacters,
       {"identifier", "an identifier", "An identifier is not printed as `ID, ` and its text.", ""},
       scannerOnly(eachLexeme(TokenKind::Id, [](const std::string&) { return std::string("x"); }))},
      {kCharacters,
       {"number", "a number", "A number is not printed as `NUMBER, ` and its text.", ""},
       scannerOnly(
           eachLexeme(TokenKind::Number, [](const std::string&) { return std::string("7"); }))},
  };
}

Traits whiteSpaceTraits() {
  return {
      {kCharacters,
       {"tab", "a tab", "A tab is not taken as white space.", kSkipBlanks},
       ifGap([](std::string_view gap) { return contains(gap, "\t"); },
             {Texts{";\t;\n", "x\t:= 1;\n"}})},
      {kCharacters,
       {"several-blanks", "extra white space", "Extra white space is not skipped.", kSkipBlanks},
       findRunsOfBlanks},
      {kCharacters,
       {"second-line", "input that goes on in the next line",
        "Input goes wrong where it goes on in the next line.",
        "A line end separates tokens as a blank does, and means nothing more."},
       findSecondLine},
      {kCharacters,
       {"blank-line", "a blank line", "A blank line is not skipped.", kSkipBlanks},
       ifGap([](std::string_view gap) { return contains(gap, "\n\n"); },
             {Texts{";\n\n;\n", "x :=\n\n1;\n"}})},
      {kCharacters,
       {"word-at-end", "a file that ends in a word",
        "A word at the very end of the file goes wrong.", kEndOfFile},
       endingIn(isWordToken, {"x", "x := y"})},
      {kCharacters,
       {"number-at-end", "a file that ends in a number",
        "A number at the very end of the file goes wrong.", kEndOfFile},
       endingIn(isNumberToken, {"7", "x := 7"})},
  };
}

Traits lexemeTraits() {
  using Text = const std::string&;
  constexpr TokenKind kId = TokenKind::Id;
  constexpr TokenKind kNumber = TokenKind::Number;
  return {
      {kCharacters,
       {"several-letters", "an identifier of several letters",
        "An identifier of more than one letter is not scanned whole.", kNameRule},
       eachLexeme(kId, [](Text name) { return ifHolds(name.size() > 1, "xy"); })},
      {kCharacters,
       {"keyword", "a keyword", "`read` or `write` is not scanned as a keyword.", kCompareWhole},
       scannerOnly(eachAlone(isKeywordToken))},
      {kCharacters,
       {"several-digits", "a number of several digits",
        "A number of more than one digit is not scanned whole.",
        "A NUMBER goes on for as long as there are digits."},
       eachLexeme(kNumber, [](Text digits) { return ifHolds(digits.size() > 1, "12"); })},
      {kCharacters,
       {"capital", "a capital letter", "An identifier with a capital letter goes wrong.",
        "Capitals are letters too, and an ID keeps its case."},
       eachLexeme(kId, withCapital)},
      {kCharacters,
       {"leading-underscore", "an identifier that starts with `_`",
        "An identifier cannot start with `_`.", kNameRule},
       eachLexeme(kId, [](Text name) { return ifHolds(name[0] == '_', "_x"); })},
      {kCharacters,
       {"inner-underscore", "a `_` inside an identifier", "An identifier cannot have `_` in it.",
        kNameRule},
       eachLexeme(kId, [](Text name) { return ifHolds(contains(name.substr(1), "_"), "x_y"); })},
      {kCharacters,
       {"digit-in-identifier", "a digit in an identifier",
        "An identifier cannot have digits in it.", kNameRule},
       eachLexeme(kId,
                  [](Text name) { return ifHolds(std::ranges::any_of(name, isDigit), "x1"); })},
      {kCharacters,
       {"keyword-case", "a keyword in capitals", "A keyword is recognised in capitals too.",
        "Only `read` and `write` in lower case are keywords: `READ` is an ID."},
       eachLexeme(kId, keywordInOtherCase)},
      {kCharacters,
       {"keyword-in-identifier", "an identifier with a keyword in it",
        "An identifier with `read` or `write` in it is taken for the keyword.", kCompareWhole},
       eachLexeme(kId, withKeywordInside)},
      {kCharacters,
       {"start-of-keyword", "the start of a keyword",
        "An identifier such as `r` or `writ` is taken for a keyword.", kCompareWhole},
       eachLexeme(kId, startOfKeyword)},
      {kCharacters,
       {"long-identifier", "a long identifier", "A long identifier is cut short or refused.",
        "Leave room for 255 characters and the final `\\0`."},
       eachLexeme(kId,
                  [](Text name) {
                    return ifHolds(name.size() > kShortName, std::string(name.size(), 'n'));
                  })},
      {kCharacters,
       {"number-text", "a number with leading zeros or many digits",
        "A number is not kept as it was typed.",
        "Keep the digits as text: `007` stays `007`, and a number may be too large for an `int`."},
       eachLexeme(kNumber,
                  [](Text digits) {
                    bool hasLeadingZero = digits.size() > 1 && digits[0] == '0';
                    return ifHolds(hasLeadingZero || digits.size() > kDigitsOfAnInt, digits);
                  })},
      {kCharacters,
       {"lexeme-after-lexeme", "one word or number after another",
        "A lexeme keeps characters of an earlier one.",
        "Start each lexeme at index 0, and end it with `\\0`."},
       findLeftovers},
      {kCharacters,
       {"letters-after-digits", "letters straight after a number",
        "Letters straight after a number do not start a new token.",
        "`10x` is the NUMBER `10` and then the ID `x`."},
       findLettersAfterDigits},
      {kCharacters,
       {"signed-number", "a sign straight before a number",
        "A sign is taken as part of the number after it.", "`-5` is MINUS and then a NUMBER."},
       findSignedNumbers},
      {kCharacters,
       {"comment", "what looks like a comment", "What looks like a comment is skipped.",
        "The language has no comments: `//` is two DIV tokens."},
       findCommentOpeners},
  };
}

Traits sizeTraits() {
  return {
      {kCharacters,
       {"long-file", "a long file", "A long file is not read to its end.",
        "Look for an array or a buffer of a fixed size."},
       findLongInput},
      {kCharacters,
       {"long-line", "a long line", "A long line goes wrong.",
        "Look for a buffer of a fixed size: a token may lie across its end."},
       findLongLines,
       Proof::LastResort},
      {kCharacters,
       {"some-lexemes", "some identifiers or numbers", "Some identifiers or numbers go wrong.",
        "Only `read` and `write` are keywords, and every letter and digit counts."},
       eachAlone([](const Lexeme& one) { return one.kind == TokenKind::Id || isNumberToken(one); }),
       Proof::LastResort},
      {kCharacters,
       {"token-pair", "two tokens in a row", "A token goes wrong after a certain other token.",
        "A scanner takes the tokens in whatever order they come."},
       scannerOnly(findPairs),
       Proof::LastResort},
  };
}

}  // namespace spl::assignment
