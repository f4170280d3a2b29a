#include "assignment/judge/syntax_message.h"

#include "assignment/judge/wording.h"
#include "support/text.h"

namespace spl::assignment {
namespace {

// "Expected symbol: RPAREN." is a head, a subject and a tail.
struct Claim {
  std::string_view head;
  std::string_view subject;
  std::string_view tail;
  bool saysSymbol;
};

std::string_view takeSubject(std::string_view& text) {
  while (!text.starts_with(":=") && !text.empty() && contains(" \t:'\"`<[", text.substr(0, 1))) {
    text.remove_prefix(1);
  }
  std::string_view subject = takeWord(text);
  if (!subject.empty()) return subject;
  subject = text.substr(0, text.starts_with(":=") ? 2 : 1);
  text.remove_prefix(subject.size());
  return subject;
}

std::optional<Claim> claimAfter(std::string_view line,
                                std::initializer_list<std::string_view> verbs) {
  for (std::string_view word : wordsOf(line)) {
    std::string lower = lowerCase(word);
    bool saysSymbol = lower.ends_with("symbol");
    if (!isOneOf(replaceAll(lower, "symbol", ""), verbs)) continue;
    std::string_view rest = line.substr(word.data() + word.size() - line.data());
    std::string_view subject = takeSubject(rest);
    for (; isOneOf(lowerCase(subject), {"symbol", "token"}); subject = takeSubject(rest)) {
      saysSymbol = true;
    }
    return Claim{line.substr(0, subject.data() - line.data()), subject, rest, saysSymbol};
  }
  return std::nullopt;
}

std::optional<Claim> expectedClaim(std::string_view line) {
  return claimAfter(line, {"expected", "expecting", "missing"});
}

std::optional<Construct> constructCalled(std::string_view name) {
  bool isList = contains(name, "list");
  if (isOneOf(name, {"id", "identifier"})) return Construct::IdList;
  if (containsAny(name, {"idlist", "identifierlist", "listofid", "idtail"}))
    return Construct::IdList;
  if (isList && containsAny(name, {"expr"})) return Construct::ExprList;
  if (containsAny(name, {"expr", "term", "factor", "addop", "multop", "mulop", "operator"})) {
    return Construct::Expression;
  }
  if (contains(name, "assign")) return Construct::Assignment;
  if (contains(name, "read")) return Construct::Read;
  if (contains(name, "write")) return Construct::Write;
  if (containsAny(name, {"program", "stmtlist", "statementlist"})) return Construct::Program;
  if (containsAny(name, {"stmt", "statement"})) return Construct::Statement;
  return std::nullopt;
}

std::optional<Construct> constructClaim(std::string_view line) {
  std::string lower = lowerCase(line);
  std::string_view phrase = lower;
  std::vector<std::string_view> words = wordsOf(phrase);
  auto in = std::ranges::adjacent_find(
      words, [](auto first, auto second) { return first == "error" && second == "in"; });
  if (in == words.end()) return std::nullopt;
  phrase.remove_prefix(in[1].data() + in[1].size() - phrase.data());
  phrase = phrase.substr(0, std::min(phrase.find_first_of(":.,;"), phrase.find("expect")));
  std::string name;
  std::ranges::copy_if(phrase, std::back_inserter(name), isAlphabetic);
  return constructCalled(name);
}

// A token may be given by its name or as it is written.
std::optional<TokenKind> tokenMeant(std::string_view subject) {
  for (size_t i = 0; i < kTokenTable.size(); ++i) {
    if (!subject.empty() && subject == kTokenTable[i].spelling) return static_cast<TokenKind>(i);
  }
  std::string lower = lowerCase(subject);
  if (lower == "identifier") return TokenKind::Id;
  return lower == "end" ? TokenKind::ScanEof : tokenNamed(subject);
}

bool couldStandThere(std::string_view subject, const ExpectedError& error) {
  auto kind = tokenMeant(subject);
  return kind && std::ranges::count(error.allowed, *kind) > 0;
}

// The handout's error function prints the lexeme after the message, and a list of tokens that could
// all have stood there is as right as one of them.
Symptom byLayout(const Claim& claim, std::string_view handoutHead, const ExpectedError& error) {
  auto kind = tokenMeant(claim.subject);
  bool isSpelledRight = claim.subject == error.found.text || claim.subject == "EOF" ||
                        (kind && isOneOf(claim.subject, {tokenName(*kind), tokenSpelling(*kind)}));
  bool addsNothing = std::ranges::all_of(wordsOf(claim.tail), [&](std::string_view word) {
    return word == error.found.text || word == "or" || couldStandThere(word, error);
  });
  bool hasHandoutHead = claim.head.starts_with(handoutHead) &&
                        isOneOf(trimEnd(claim.head.substr(handoutHead.size()), "'\"`"), {"", ": "});
  if (hasHandoutHead && isSpelledRight && addsNothing) return Symptom::None;
  return Symptom::ErrorWording;
}

Symptom judgeFreeMessage(std::string_view line, const ExpectedError& error) {
  auto expected = expectedClaim(line);
  auto unexpected = claimAfter(line, {"unexpected"});
  auto construct = constructClaim(line);
  // After "Error in", the wording is free, unless it goes on with one of the other two forms.
  if (expected && (!construct || expected->saysSymbol) &&
      !couldStandThere(expected->subject, error)) {
    return Symptom::ExpectsWrongToken;
  }
  if (construct) {
    if (std::ranges::count(error.constructs, *construct) == 0) {
      return Symptom::WrongConstruct;
    }
    if (line.starts_with("Error in ")) return Symptom::None;
    return Symptom::ErrorWording;
  }
  if (unexpected && (!expected || (unexpected->head.size() < expected->head.size()))) {
    bool isRight = tokenMeant(unexpected->subject) == error.found.kind ||
                   (!error.found.text.empty() && unexpected->subject == error.found.text);
    if (isRight) return byLayout(*unexpected, "Unexpected symbol: ", error);
    if (!expected) return Symptom::WrongTokenFound;
  }
  if (expected) return byLayout(*expected, "Expected symbol: ", error);
  return Symptom::VagueError;
}

}  // namespace

bool isSyntaxMessage(std::string_view line) {
  return expectedClaim(line) || claimAfter(line, {"unexpected"}) || constructClaim(line);
}

std::optional<TokenKind> expectedToken(std::string_view line) {
  auto claim = expectedClaim(line);
  return claim ? tokenMeant(claim->subject) : std::nullopt;
}

Symptom judgeSyntaxMessage(std::string_view line, const ExpectedError& error) {
  if (auto claim = expectedClaim(line);
      error.fixed && claim && expectedToken(line) == error.fixed) {
    return claim->subject == tokenName(*error.fixed) ? byLayout(*claim, "Expected symbol: ", error)
                                                     : Symptom::ErrorWording;
  }
  Symptom symptom = judgeFreeMessage(line, error);
  bool isAllowedElsewhere = verdictOf(symptom) <= Verdict::Cosmetic;
  return error.fixed && isAllowedElsewhere ? Symptom::NotTheHandoutsMessage : symptom;
}

}  // namespace spl::assignment
