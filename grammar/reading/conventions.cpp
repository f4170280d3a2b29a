#include "grammar/reading/conventions.h"

#include <algorithm>

#include "grammar/notation/characters.h"
#include "grammar/reading/ebnf.h"
#include "grammar/reading/page.h"
#include "grammar/reading/slips.h"
#include "grammar/reading/spacing.h"
#include "grammar/reading/words.h"
#include "support/unicode.h"

namespace spl::grammar {
namespace {

using TokenKind = Token::Kind;

bool hasBars(const RuleTokens& rule) {
  return std::ranges::count(rule.right, TokenKind::Bar, &Token::kind) > 0;
}

// Whether `;`, `.` or `,` at the end of the rules ends them, or is a terminal.
class Terminators {
 public:
  explicit Terminators(Reading& reading)
      : reading_(reading), rules_(reading.rules), names_(nonterminalsOf(rules_)) {}

  // True if the rules had them.
  bool remove(bool assumesNothing) {
    bool areTerminators = !assumesNothing && decide();
    for (RuleTokens& rule : rules_) {
      bool isEnded = isMarked(rule) && (areTerminators || hasMarkOnItsOwnLine(rule));
      checkStrayLines(rule, isEnded && areTerminators, isEnded);
      if (isEnded) removeMark(rule);
    }
    return areTerminators;
  }

 private:
  bool endsInMark(const Token& token) const {
    return token.kind == TokenKind::Name && contains(U";.,", token.text.back()) &&
           !token.text.ends_with("..") && !names_.contains(token.text);
  }

  bool isMarked(const RuleTokens& rule) const {
    return !rule.right.empty() && endsInMark(rule.right.back());
  }

  static bool hasMarkOnItsOwnLine(const RuleTokens& rule) {
    const Token& last = rule.right.back();
    return last.startsLine && last.text == ";" &&
           (rule.arrow.text == ":" || !rule.strayLines.empty());
  }

  bool hasTouchingMark(const RuleTokens& rule) const {
    if (!isMarked(rule)) return false;
    const Token& last = rule.right.back();
    return last.text.size() > 1 ||
           (rule.right.size() > 1 && rule.right.end()[-2].range.end == last.range.begin);
  }

  // As the first `;` does in `stmt -> read id ; | write id ;`, which has no second one to end it.
  bool hasMarkAsTerminal(const RuleTokens& rule) const {
    if (!isMarked(rule) || hasMarkOnItsOwnLine(rule)) return false;
    if (rule.right.size() > 1 && endsInMark(rule.right.end()[-2])) return false;
    std::vector<std::span<const Token>> alternatives = alternativesOf(rule);
    return std::any_of(alternatives.begin(), alternatives.end() - 1, [&](auto alternative) {
      return !alternative.empty() && endsInMark(alternative.back()) &&
             alternative.back().text.back() == rule.right.back().text.back();
    });
  }

  bool anyRule(bool (Terminators::*test)(const RuleTokens&) const) const {
    return std::ranges::any_of(rules_, [&](const RuleTokens& rule) { return (this->*test)(rule); });
  }

  bool isStyleThatEndsRules() const {
    return isOneOf(rules_.front().arrow.text, {":", "="}) || hasMarkOnItsOwnLine(rules_[0]) ||
           (reading_.isEbnf && quotesPunctuation(rules_));
  }

  bool decide() {
    auto marked = [&](const RuleTokens& rule) { return isMarked(rule); };
    if (!marked(rules_.front()) || !std::all_of(rules_.begin(), rules_.end() - 1, marked))
      return false;
    if (anyRule(&Terminators::hasMarkAsTerminal)) return false;
    const Token& first = rules_.front().right.back();
    char mark = first.text.back();
    bool touches = anyRule(&Terminators::hasTouchingMark);
    bool isFormal = isStyleThatEndsRules();
    if (mark == ',' && (!touches || rules_.size() == 1)) return false;
    if (!marked(rules_.back()))
      return (mark == ',' || (rules_.size() > 2 && (touches || isFormal))) && assume(first);
    bool hasChoices = std::ranges::any_of(rules_, hasBars);
    if (isFormal || (hasChoices && mark != ';' && (touches || rules_.size() > 1))) return true;
    if (rules_.size() == 1 && !touches && !hasChoices) return false;
    if (touches || mark == '.' || names_.size() > 1) return assume(first);
    reading_.doubts.add("rule-terminator", first, "ends every rule, and is read as a terminal",
                        "a rule ends with its line: remove the marks, or quote them");
    return false;
  }

  bool assume(const Token& last) {
    reading_.doubts.add("rule-terminator", {last.range.end - 1, last.range.end},
                        fmt::format("`{}` is read as the end of the rule", last.text.back()),
                        "quote it if it is a terminal, or pass --literal");
    return true;
  }

  // A rule that ends in a mark may go on over any lines, up to that mark.
  void checkStrayLines(const RuleTokens& rule, bool mayGoOn, bool isEnded) const {
    for (const std::vector<Token>& line : rule.strayLines) {
      auto first = std::ranges::lower_bound(rule.right, line.front().range.begin, {},
                                            [](const Token& token) { return token.range.begin; });
      bool isTheMark = isEnded && first + 1 == rule.right.end() && first->text.size() == 1;
      bool followsMark =
          first != rule.right.begin() && endsInMark(first[-1]) && !first[-1].text.ends_with(',');
      if (!isTheMark && (!mayGoOn || followsMark)) refuseWithoutArrow(line);
    }
  }

  static void removeMark(RuleTokens& rule) {
    Token& last = rule.right.back();
    last.text.pop_back();
    --last.range.end;
    last.kind = kindOfWord(last.text);
    if (last.text.empty()) rule.right.pop_back();
  }

  Reading& reading_;
  std::vector<RuleTokens>& rules_;
  NameSet names_;
};

// `S ->` and then lines that all begin with a bar. In Yacc, the first alternative is then empty.
void readLeadingBars(Reading& reading, bool areTerminated) {
  for (RuleTokens& rule : reading.rules) {
    if (rule.right.empty() || rule.right[0].kind != TokenKind::Bar || !rule.right[0].startsLine ||
        !isBar(firstCharacter(rule.right[0].text).value) ||
        (rule.arrow.text == ":" && areTerminated))
      continue;
    std::vector<std::span<const Token>> alternatives = alternativesOf(rule);
    bool needsEmpty = std::all_of(alternatives.begin() + 1, alternatives.end(), [&](auto tokens) {
      return std::ranges::count(tokens, rule.left[0].text, &Token::text) > 0;
    });
    if (needsEmpty || alternatives.size() == 2 || rule.arrow.text == ":") {
      reading.doubts.add("leading-bar", rule.right[0],
                         "is read as having an empty alternative before it",
                         "write `ε` before it to say so, or else remove it");
    } else {
      reading.doubts.add("leading-bar", rule.right[0], "is read as having no alternative before it",
                         "write `ε` before it for an empty alternative, or else remove it");
      rule.right.erase(rule.right.begin());
    }
  }
}

// A word is a name of ε only if it has no rule, and is a whole alternative wherever it stands.
NameSet neverEmptyNames(const std::vector<RuleTokens>& rules) {
  NameSet names = nonterminalsOf(rules);
  for (const RuleTokens& rule : rules) {
    for (size_t i = 0; i < rule.right.size(); ++i) {
      if (rule.right[i].kind == TokenKind::Name && !standsAlone(rule, i))
        names.insert(rule.right[i].text);
    }
  }
  return names;
}

void readOtherEmptyNames(Reading& reading) {
  NameSet excluded = neverEmptyNames(reading.rules);
  bool hasPlainEmpty = writesEpsilon(reading.rules);
  for (RuleTokens& rule : reading.rules) {
    for (Token& token : rule.right) {
      if (token.kind != TokenKind::Name || excluded.contains(token.text)) continue;
      if (isOneOf(lowerCase(token.text), kLikelyEmptyNames)) token.kind = TokenKind::Empty;
      if (hasPlainEmpty || !isOneOf(lowerCase(token.text), kProbableEmptyNames)) continue;
      token.kind = TokenKind::Empty;
      reading.doubts.add("epsilon-lookalike", token, "is read as the empty string",
                         "write `ε` to say so, or quote it for a terminal");
    }
  }
}

}  // namespace

Reading readByConventions(std::string_view text, const Dialect& given) {
  Reading reading;
  Page page = tidyPage(text, given, reading.doubts);
  reading.start = page.start;
  Notation notation = {.ebnf = given.ebnf, .hasLogicalOr = !given.letters, .arrow = page.arrow};
  reading.rules = splitRules(page.text, notation);
  if (!given.ebnf && !given.literal && !given.letters && showsEbnf(reading.rules, reading.doubts)) {
    notation.ebnf = true;
    reading.rules = splitRules(page.text, notation);
  }
  reading.isEbnf = notation.ebnf;
  bool areTerminated = Terminators(reading).remove(given.literal);
  if (!given.literal) {
    readIsoCommas(reading.rules, notation.ebnf && (areTerminated || page.arrow == "="),
                  reading.doubts);
    readLeadingBars(reading, areTerminated);
    readOtherEmptyNames(reading);
  }
  if (given.letters) {
    cutIntoLetters(reading.rules, reading.doubts);
  } else if (!given.literal) {
    cutGluedWords(reading.rules, reading.doubts);
  }
  if (!given.literal) findSlips(reading.rules, reading.isEbnf, reading.doubts);
  return reading;
}

}  // namespace spl::grammar
