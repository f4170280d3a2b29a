#include "grammar/notation/slips.h"

#include <fmt/format.h>

#include "grammar/notation/characters.h"
#include "support/spelling.h"
#include "support/unicode.h"

namespace spl::grammar {
namespace {

constexpr std::string_view kCommentMarks[] = {"#", "//", "/*"};
constexpr std::string_view kEpsilonLookalikes[] = {
    "eps", "Epsilon", "EPSILON", "%empty", "lambda", "∈", "є", "Є", "Λ", "\\epsilon"};

bool isCapital(char byte) { return byte >= 'A' && byte <= 'Z'; }

bool isRuleNumber(std::string_view word) {
  return word.size() > 2 && word.starts_with('(') && word.ends_with(')') &&
         word.find_first_not_of("0123456789", 1) == word.size() - 1;
}

bool isCharacterRange(std::string_view word) {
  return word.starts_with("0-9") || word.starts_with("1-9") || word.starts_with("a-z") ||
         word.starts_with("A-Z");
}

// Such as {id} or stmt*.
bool looksLikeEbnf(std::string_view word) {
  return std::ranges::any_of(word, isWordByte) && !word.starts_with('<') &&
         (word.find_first_of("{}[]") != std::string_view::npos || contains(U"*?", word.back()));
}

class SlipFinder {
 public:
  SlipFinder(const std::vector<RuleTokens>& rules, Dialect dialect)
      : rules_(rules), dialect_(dialect) {
    std::set<std::string_view> used;
    for (const RuleTokens& rule : rules) {
      if (rule.left.size() == 1) nonterminals_.add(rule.left[0].text);
      for (size_t i = 0; i < rule.right.size(); ++i) {
        if (rule.right[i].text != rule.left[0].text) used.insert(rule.right[i].text);
        hasSpacedSymbols_ |= isSymbolAt(rule, i) && isSymbolAt(rule, i + 1);
      }
    }
    for (const RuleTokens& rule : rules) {
      const std::string& name = rule.left[0].text;
      if (name != rules[0].left[0].text && used.insert(name).second) unused_.push_back(name);
    }
    unused_.resize(std::min(unused_.size(), kMostWarnings));
  }

  std::vector<Diagnostic> run() {
    checkTitle();
    checkTerminators();
    for (const RuleTokens& rule : rules_) {
      for (size_t i = 0; i < rule.right.size(); ++i) checkToken(rule, i);
    }
    return std::move(warnings_);
  }

 private:
  using Kind = Token::Kind;

  static bool isSymbolAt(const RuleTokens& rule, size_t i) {
    return i < rule.right.size() &&
           (rule.right[i].kind == Kind::Name || rule.right[i].kind == Kind::Quoted);
  }

  void checkTitle() {
    const RuleTokens& first = rules_.front();
    if (rules_.size() < 2 || !first.right.empty() || first.arrow.text == rules_[1].arrow.text)
      return;
    warn("title-as-rule", first.left[0], "is read as the start symbol, with an empty rule",
         "if the line is a title, start it with `#`");
  }

  void checkTerminators() {
    for (std::string_view mark : {";", "."}) {
      auto endsInMark = [&](const RuleTokens& rule) {
        return !rule.right.empty() && rule.right.back().is(Kind::Name, mark);
      };
      auto isTerminated = [&](const RuleTokens& rule) {
        return rule.endsAsInYacc || endsInMark(rule);
      };
      auto first = std::ranges::find_if(rules_, endsInMark);
      if (rules_.size() < 2 || first == rules_.end() || !std::ranges::all_of(rules_, isTerminated))
        continue;
      warn("rule-terminator", first->right.back(),
           "ends every rule, and is read as a terminal here",
           "a rule ends with its line: remove the marks, or quote them");
    }
  }

  void checkToken(const RuleTokens& rule, size_t i) {
    const Token& token = rule.right[i];
    bool hasNeighbour = isSymbolAt(rule, i + 1) || (i > 0 && isSymbolAt(rule, i - 1));
    if (token.kind == Kind::Empty && hasNeighbour && !token.text.empty()) {
      warn("epsilon-in-sequence", token, "is read as the empty string", "quote it for a terminal");
    }
    if (token.kind == Kind::Quoted && token.text.starts_with(' ') && token.text.ends_with(' ') &&
        token.text.find_first_not_of(' ') != std::string::npos) {
      warn("spaces-in-quotes", token, "is read as one terminal, with its spaces",
           R"(a quote that is itself a terminal goes in the other kind: "'" or '"')");
    }
    if (isInfixAt(rule, i)) {
      warn("spaced-operator", token, "repeats what stands before it, as this is EBNF",
           "quote it for a terminal, or remove the space before it");
    }
    if (token.kind != Kind::Name || nonterminals_.contains(token.text)) return;
    if (isOneOf(token.text, kCommentMarks) && isProseAt(rule, i + 1)) {
      warn("trailing-comment", token, "is read as a terminal, and so are the words after it",
           "a comment needs a line of its own that starts with `#`");
    } else if (i + 1 == rule.right.size() && isRuleNumber(token.text)) {
      warn("trailing-number", token, "is read as a terminal",
           "a rule's number goes before the rule");
    } else if (isOneOf(token.text, kEpsilonLookalikes) && !hasNeighbour) {
      warn("epsilon-lookalike", token, "is read as a terminal",
           "the empty string is `ε` or `epsilon`");
    } else {
      checkTerminal(token);
    }
  }

  static bool isInfixAt(const RuleTokens& rule, size_t i) {
    const Token& token = rule.right[i];
    return (token.is(Kind::Operator, "+") || token.is(Kind::Operator, "*")) && i > 0 &&
           rule.right[i - 1].range.end < token.range.begin && isSymbolAt(rule, i + 1);
  }

  bool isProseAt(const RuleTokens& rule, size_t i) const {
    return isSymbolAt(rule, i) && rule.right[i].text.size() > 1 &&
           !nonterminals_.contains(rule.right[i].text);
  }

  void checkTerminal(const Token& token) {
    if (token.text == "||") {
      warn("double-bar", token, "is read as a terminal",
           "quote it to say so, or write `| ε |` for an empty alternative");
    } else if (isOneOf(token.text, kArrows)) {
      warn("second-arrow", token, "is read as a terminal",
           "give each rule a line of its own, or quote the terminal");
    } else if (!dialect_.letters && nonterminals_.looksLikeLetters(token.text)) {
      hintAtLetters(token);
    } else if (dialect_.ebnf && isCharacterRange(token.text)) {
      warn("character-range", token, "is read as one terminal",
           "there are no ranges: list the alternatives, as in `( 0 | 1 | 2 )`");
    } else if (looksLikeEbnf(token.text)) {
      warn("glued-operator", token, "is read as one terminal",
           "pass --ebnf if it has EBNF operators, or else put spaces between symbols");
    } else if (std::string_view inner = nonterminals_.gluedInto(token.text); !inner.empty()) {
      warn("glued-symbols", token, "is read as one terminal",
           "put spaces around " + backticked(inner));
    } else if (auto meant = closestSpelling(token.text, unused_); meant && token.text.size() > 2) {
      warn("misspelt-nonterminal", token, "has no rule, so it is a terminal",
           fmt::format("did you mean {}?", backticked(*meant)));
    }
  }

  void hintAtLetters(const Token& token) {
    constexpr const char* kHelp =
        "pass --letters to read each character as a symbol, or put spaces between symbols; quote "
        "it if it is one terminal";
    if (hasSpacedSymbols_) return warn("letters", token, "is read as one terminal", kHelp);
    refuse("letters", token.range,
           backticked(token.text) + " looks like several symbols without spaces", kHelp);
  }

  void warn(std::string_view code, const Token& token, std::string_view problem, std::string help) {
    if (warnings_.size() == kMostWarnings || !reported_.insert(token.text).second) return;
    warnings_.push_back(warning(
        code, token.range, fmt::format("{} {}", backticked(token.text), problem), std::move(help)));
  }

  const std::vector<RuleTokens>& rules_;
  Dialect dialect_;
  NonterminalNames nonterminals_;
  std::vector<std::string_view> unused_;
  bool hasSpacedSymbols_ = false;
  std::set<std::string> reported_;
  std::vector<Diagnostic> warnings_;
};

}  // namespace

std::vector<Diagnostic> findSlips(const std::vector<RuleTokens>& rules, Dialect dialect) {
  return SlipFinder(rules, dialect).run();
}

void NonterminalNames::add(const std::string& name) {
  names_.insert(name);
  areLetters_ &= countCharacters(name.substr(0, name.find('\''))) == 1;
}

bool NonterminalNames::looksLikeLetters(std::string_view word) const {
  if (!areLetters_ || word.starts_with('<') || word.find('_') != std::string_view::npos)
    return false;
  if (countCharacters(word.substr(0, word.find_last_not_of('\'') + 1)) < 2) return false;
  bool hasCapital = false;
  bool allHaveRules = true;
  bool hasInnerCapital = false;
  for (size_t i = 0; i < word.size(); ++i) {
    if (!isCapital(word[i])) continue;
    hasCapital = true;
    allHaveRules &= contains(word.substr(i, 1));
    hasInnerCapital |= i == 1 && !isCapital(word[0]);
  }
  return hasCapital && (allHaveRules || hasInnerCapital);
}

std::string_view NonterminalNames::gluedInto(std::string_view word) const {
  auto continuesName = [](char byte) { return isWordByte(byte) || byte == '\'' || byte == '-'; };
  if (word.starts_with('<')) return {};
  while (!word.empty()) {
    size_t length = std::ranges::find_if_not(word, continuesName) - word.begin();
    if (contains(word.substr(0, length))) return word.substr(0, length);
    word.remove_prefix(std::min(length + 1, word.size()));
  }
  return {};
}

}  // namespace spl::grammar
