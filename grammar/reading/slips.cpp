#include "grammar/reading/slips.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <unordered_set>

#include "grammar/notation/characters.h"
#include "grammar/reading/ebnf.h"
#include "grammar/reading/words.h"
#include "support/spelling.h"

namespace spl::grammar {
namespace {

constexpr std::string_view kCommentMarks[] = {"#", "//", "/*"};

bool isRuleNumber(std::string_view word) {
  return word.size() > 2 && word.starts_with('(') && word.ends_with(')') &&
         isNumber(word.substr(1, word.size() - 2));
}

// Writers tell nonterminals from terminals by these.
enum class Shape { Other, Bracketed, Capital, Capitalised, Capitals, Small };

Shape shapeOf(const Token& token) {
  std::string_view word = token.text;
  if (token.kind != Token::Kind::Name) return Shape::Other;
  if (isBracketedName(word)) return Shape::Bracketed;
  if (isLetterName(word)) return isCapital(word[0]) ? Shape::Capital : Shape::Other;
  if (isSmallLetter(word[0])) return Shape::Small;
  if (!isCapital(word[0])) return Shape::Other;
  return std::ranges::any_of(word, isSmallLetter) ? Shape::Capitalised : Shape::Capitals;
}

class SlipFinder {
 public:
  SlipFinder(const std::vector<RuleTokens>& rules, bool isEbnf, Doubts& doubts)
      : rules_(rules), isEbnf_(isEbnf), doubts_(doubts), names_(nonterminalsOf(rules)) {
    std::unordered_set<std::string_view> used;
    for (const RuleTokens& rule : rules) {
      nonterminalShapes_.insert(shapeOf(rule.left[0]));
      isContextFree_ &= rule.left.size() == 1;
      for (std::span<const Token> tokens : alternativesOf(rule))
        alternatives_[rule.left[0].text].push_back(tokens);
      for (size_t i = 0; i < rule.right.size(); ++i) {
        if (rule.right[i].text != rule.left[0].text) used.insert(rule.right[i].text);
        if (isTerminalAt(rule, i)) noteTerminal(rule, i);
      }
    }
    for (const RuleTokens& rule : rules) {
      const std::string& name = rule.left[0].text;
      if (name != rules[0].left[0].text && used.insert(name).second) unused_.push_back(name);
    }
    unused_.resize(std::min(unused_.size(), kMostWarnings));
  }

  void run() {
    if (!isEbnf_) warnOfEbnfBrackets(rules_, doubts_);
    for (const RuleTokens& rule : rules_) {
      for (size_t i = 0; i < rule.right.size(); ++i) {
        checkPunctuation(rule, i);
        const Token& token = rule.right[i];
        if (token.kind == Kind::Name && isTerminalAt(rule, i)) checkTerminal(rule, i);
      }
    }
  }

 private:
  using Kind = Token::Kind;

  static bool isSymbolAt(const RuleTokens& rule, size_t i) {
    return i < rule.right.size() &&
           (rule.right[i].kind == Kind::Name || rule.right[i].kind == Kind::Quoted);
  }

  bool isTerminalAt(const RuleTokens& rule, size_t i) const {
    return isSymbolAt(rule, i) &&
           (rule.right[i].kind == Kind::Quoted || !names_.contains(rule.right[i].text));
  }

  void noteTerminal(const RuleTokens& rule, size_t i) {
    const Token& token = rule.right[i];
    if (!standsAlone(rule, i)) inSequences_.insert(token.text);
    if (!terminals_.insert(token.text).second || isPunctuation(token.text)) return;
    ++wordCount_;
    ++terminalShapes_[shapeOf(token)];
  }

  void checkPunctuation(const RuleTokens& rule, size_t i) {
    const Token& token = rule.right[i];
    bool followsSymbol = i > 0 && isSymbolAt(rule, i - 1);
    if (token.kind == Kind::Empty && !token.text.empty() &&
        (followsSymbol || isSymbolAt(rule, i + 1))) {
      doubts_.add("epsilon-in-sequence", token, "is read as the empty string",
                  "quote it for a terminal");
    }
    if (token.kind == Kind::Quoted && token.text.starts_with(' ') && token.text.ends_with(' ') &&
        !trim(token.text).empty()) {
      doubts_.add("spaces-in-quotes", token, "is read as one terminal, with its spaces",
                  R"(a quote that is itself a terminal goes in the other kind: "'" or '"')");
    }
    if (isInfixAt(rule, i)) {
      doubts_.add("spaced-operator", token, "repeats what stands before it, as this is EBNF",
                  "quote it for a terminal, or remove the space before it");
    }
    if (isIdleGroupAt(rule, i)) {
      doubts_.add("idle-group", token, "only groups, as this is EBNF",
                  R"x(write "(" and ")" for terminals, or else remove the brackets)x");
    }
    if (token.kind == Kind::Bar && followsSymbol && isSymbolAt(rule, i + 2) &&
        rule.right[i + 1].kind == Kind::Bar && rule.right[i + 1].range.begin == token.range.end) {
      doubts_.add("double-bar", token.range, "`||` is read as two bars around an empty alternative",
                  "write `| ε |` to say so, or quote it for a terminal");
    }
  }

  static bool isInfixAt(const RuleTokens& rule, size_t i) {
    const Token& token = rule.right[i];
    return (token.is(Kind::Operator, "+") || token.is(Kind::Operator, "*")) && i > 0 &&
           rule.right[i - 1].range.end < token.range.begin && isSymbolAt(rule, i + 1);
  }

  // As in `factor -> ( expr )`.
  static bool isIdleGroupAt(const RuleTokens& rule, size_t i) {
    if (!rule.right[i].is(Kind::Operator, "(") || !isSymbolAt(rule, i + 1) ||
        i + 2 >= rule.right.size() || !rule.right[i + 2].is(Kind::Operator, ")"))
      return false;
    return i + 3 == rule.right.size() || rule.right[i + 3].kind != Kind::Operator ||
           !contains("*+?", rule.right[i + 3].text);
  }

  void checkTerminal(const RuleTokens& rule, size_t i) {
    const Token& token = rule.right[i];
    auto asTerminal = [&](std::string_view code, std::string help) {
      doubts_.add(code, token, "is read as a terminal", std::move(help));
    };
    if (isOneOf(token.text, kCommentMarks) && isTerminalAt(rule, i + 1) &&
        rule.right[i + 1].text.size() > 1 && !isUsualTerminal(rule.right[i + 1].text)) {
      asTerminal("trailing-comment", "a comment needs a line of its own that starts with `#`");
    } else if (i + 1 == rule.right.size() && isRuleNumber(token.text)) {
      asTerminal("trailing-number", "a rule's number goes before the rule");
    } else if (token.text == "||") {
      asTerminal("double-bar", "quote it to say so, or write `| ε |` for an empty alternative");
    } else if (isSecondArrowAt(rule, i)) {
      asTerminal("second-arrow", "give each rule a line of its own, or quote the terminal");
    } else if (isCharacterRange(token.text) ||
               (isOneOf(token.text, {"...", "…", "..", "⋯"}) && standsAlone(rule, i))) {
      asTerminal("character-range",
                 "there are no ranges: list the alternatives, as in `0 | 1 | 2`");
    } else if (token.text == "/" && mayUseSlashes()) {
      asTerminal("slash", "write `|` between alternatives, or quote the terminal");
    } else if (checked_.insert(token.text).second) {
      if (mayBeEmptyString(rule, token.text))
        asTerminal("epsilon-lookalike",
                   "write `ε` for the empty string, or quote it for a terminal");
      checkForMissingRule(token);
    }
  }

  bool isSecondArrowAt(const RuleTokens& rule, size_t i) const {
    if (isOneOf(rule.right[i].text, kArrows)) return true;
    return rule.right[i].text == rule.arrow.text && i >= 2 &&
           rule.right[i - 2].kind == Kind::Name && contains(U";.", rule.right[i - 2].text.back());
  }

  // No nonterminal has a second alternative, unless the slashes make them.
  bool mayUseSlashes() {
    if (!usesSlashes_) {
      usesSlashes_ = !isEbnf_ && std::ranges::all_of(alternatives_, [](const auto& entry) {
        return entry.second.size() == 1;
      });
    }
    return *usesSlashes_;
  }

  // `e` is one in `S -> a S | e`, and not among the letters in `d | e | f`.
  bool mayBeEmptyString(const RuleTokens& rule, const std::string& word) const {
    if (!isOneOf(lowerCase(word), kPossibleEmptyNames) || word == "E" ||
        inSequences_.contains(word))
      return false;
    const auto& all = alternatives_.at(rule.left[0].text);
    if (all.size() == 1 || writesEpsilon(rules_)) return false;
    auto hasOther = [&](auto test) {
      return std::ranges::any_of(all, [&](std::span<const Token> tokens) {
        return tokens.size() == 1 && tokens[0].text != word && test(tokens[0].text);
      });
    };
    if (word == "e") return !hasOther([](auto& other) { return isOneOf(other, {"d", "f", "E"}); });
    if (isPunctuation(word)) return !hasOther(isPunctuation);
    return all.size() == 2 || !hasOther([](auto&) { return true; });
  }

  void checkForMissingRule(const Token& token) {
    if (!isContextFree_ || isPunctuation(token.text)) return;
    std::optional<std::string_view> meant = closestSpelling(token.text, unused_);
    if (meant && token.text.size() > 2) {
      doubts_.add("misspelt-nonterminal", token, "has no rule, so it is a terminal",
                  fmt::format("did you mean {}?", backticked(*meant)));
    } else if (isWrittenAsNonterminal(token)) {
      doubts_.add(
          "missing-rule", token, "has no rule, so it is a terminal",
          "it is written like the nonterminals: add its rule, or quote it if it is a terminal");
    }
  }

  bool isWrittenAsNonterminal(const Token& token) {
    Shape shape = shapeOf(token);
    std::string_view word = token.text;
    if (names_.contains(trimEnd(word, "'")) || names_.contains(trim(word, "<>"))) return true;
    if (shape == Shape::Capital) {
      return nonterminalShapes_.contains(shape) || nonterminalShapes_.contains(Shape::Capitalised);
    }
    if (shape == Shape::Other || !nonterminalShapes_.contains(shape)) return false;
    if (shape == Shape::Bracketed || word.ends_with("_list") || word.ends_with("_tail"))
      return true;
    size_t alike = terminalShapes_[shape];
    if (isUsualTerminal(word)) return false;
    if (shape == Shape::Capitalised) return 2 * alike <= terminals_.size() + 1;
    return 2 * alike < wordCount_ && terminalShapes_[Shape::Other] + alike < wordCount_;
  }

  const std::vector<RuleTokens>& rules_;
  bool isEbnf_;
  Doubts& doubts_;
  NameSet names_;
  bool isContextFree_ = true;
  std::map<std::string_view, std::vector<std::span<const Token>>> alternatives_;
  std::vector<std::string_view> unused_;
  NameSet terminals_;
  NameSet inSequences_;  // terminals that are somewhere less than a whole alternative
  NameSet checked_;
  size_t wordCount_ = 0;  // of the terminals that are not punctuation
  std::set<Shape> nonterminalShapes_;
  std::map<Shape, size_t> terminalShapes_;
  std::optional<bool> usesSlashes_;
};

}  // namespace

void findSlips(const std::vector<RuleTokens>& rules, bool isEbnf, Doubts& doubts) {
  SlipFinder(rules, isEbnf, doubts).run();
}

}  // namespace spl::grammar
