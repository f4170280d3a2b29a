#include "grammar/notation/rule_splitter.h"

#include "grammar/core/limits.h"
#include "grammar/notation/characters.h"

namespace spl::grammar {
namespace {

using TokenLine = std::vector<Token>;

void refuseMistakenArrow(const TokenLine& line) {
  if (line.size() < 2 || line[1].kind != Token::Kind::Name || !looksLikeAnArrow(line[1].text))
    return;
  refuse("wrong-arrow", line[1].range, backticked(line[1].text) + " is not an arrow here",
         "write the same arrow after every left side, such as `->`");
}

int bracketBalance(const TokenLine& line) {
  int balance = 0;
  for (const Token& token : line) {
    if (token.kind != Token::Kind::Operator) continue;
    if (contains(U"([{", token.text[0])) ++balance;
    if (contains(U")]}", token.text[0])) --balance;
  }
  return balance;
}

class RuleSplitter {
 public:
  RuleSplitter(std::string_view text, const Notation& notation) : ebnf_(notation.ebnf) {
    size_t tokenCount = 0;
    for (std::string_view line : split(text, "\r\n")) {
      auto begin = static_cast<uint32_t>(line.data() - text.data());
      TokenLine tokens =
          tokenizeLine(text, {begin, begin + static_cast<uint32_t>(line.size())}, notation);
      enforce(limits::kGrammarSize, (tokenCount += tokens.size()) / 3);
      if (tokens.empty()) continue;
      tokens.front().startsLine = true;
      lines_.push_back({tokens.front().range.begin - begin, std::move(tokens)});
    }
  }

  std::vector<RuleTokens> run() {
    for (size_t i = 0; i < lines_.size(); ++i) {
      Line& line = lines_[i];
      if (hasArrowOnNextLine(i)) {
        ++i;
        line.tokens.insert(line.tokens.end(), lines_[i].tokens.begin(), lines_[i].tokens.end());
      }
      place(line);
    }
    if (rules_.empty()) {
      refuse("no-rules", {0, 0}, "the grammar has no rules", "a rule looks like `A -> x y | z`");
    }
    return std::move(rules_);
  }

 private:
  using Kind = Token::Kind;
  struct Line {
    size_t indent;
    TokenLine tokens;
  };

  bool hasArrowOnNextLine(size_t i) const {
    return lines_[i].tokens.size() == 1 && lines_[i].tokens[0].kind == Kind::Name &&
           i + 1 < lines_.size() && lines_[i + 1].tokens[0].kind == Kind::Arrow &&
           !isUnfinished(lines_[i].indent);
  }

  void place(Line& line) {
    TokenLine& tokens = line.tokens;
    auto arrow = std::ranges::find(tokens, Kind::Arrow, &Token::kind);
    if (arrow == tokens.begin()) tokens.front().kind = Kind::Bar;  // The left side is implied.
    if (tokens.front().kind == Kind::Bar) return continueRule(tokens);
    if (arrow != tokens.end()) {
      if (arrow - tokens.begin() > 2) refuseMistakenArrow(tokens);
      rules_.push_back({{tokens.begin(), arrow}, *arrow, {arrow + 1, tokens.end()}});
      ruleIndent_ = line.indent;
      openBrackets_ = bracketBalance(rules_.back().right);
      return;
    }
    if (rules_.empty()) refuseWithoutArrow(tokens);
    if (!isUnfinished(line.indent)) rules_.back().strayLines.push_back(tokens);
    continueRule(tokens);
  }

  bool isUnfinished(size_t indent) const {
    if (rules_.empty()) return false;
    if (openBrackets_ > 0) return true;
    const TokenLine& right = rules_.back().right;
    return (ebnf_ || right.empty() || right.back().kind == Kind::Bar) && indent > ruleIndent_;
  }

  void continueRule(const TokenLine& tokens) {
    if (rules_.empty()) {
      refuse("no-left-side", tokens.front().range, "there is no rule for this line to continue",
             "begin with a left side, as in `A -> x y | z`");
    }
    rules_.back().right.insert(rules_.back().right.end(), tokens.begin(), tokens.end());
    openBrackets_ += bracketBalance(tokens);
  }

  bool ebnf_;
  std::vector<Line> lines_;
  std::vector<RuleTokens> rules_;
  size_t ruleIndent_ = 0;
  int openBrackets_ = 0;
};

}  // namespace

std::vector<RuleTokens> splitRules(std::string_view text, const Notation& notation) {
  return RuleSplitter(text, notation).run();
}

void refuseWithoutArrow(const std::vector<Token>& line) {
  refuseMistakenArrow(line);
  refuse("missing-arrow", {line.front().range.begin, line.back().range.end},
         "this line has no arrow",
         "a rule looks like `A -> x y | z`; a line that continues one starts with `|`, and a "
         "comment with `#`");
}

}  // namespace spl::grammar
