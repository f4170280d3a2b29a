#include "grammar/notation/rule_parser.h"

#include "grammar/core/limits.h"
#include "grammar/notation/characters.h"

namespace spl::grammar {
namespace {

size_t heightOf(const Term& term) {
  size_t below = 0;
  for (const Sequence& sequence : term.body) {
    for (const Term& inner : sequence) below = std::max(below, heightOf(inner));
  }
  return term.isSymbol() ? 0 : below + 1;
}

Term symbolTerm(const Token& token) {
  if (token.text.size() > limits::kSymbolLength.most)
    refuse("long-symbol", token.range, LimitExceeded(limits::kSymbolLength).what());
  return {token.kind == Token::Kind::Quoted ? Term::Kind::Quoted : Term::Kind::Name, token.text,
          token.range};
}

// Recursive descent over the tokens after an arrow. In BNF there are no operators among them.
class RightSideParser {
 public:
  explicit RightSideParser(const std::vector<Token>& tokens) : tokens_(tokens) {}

  Choice run() {
    Choice choice = parseChoice(0);
    if (!atEnd()) refuseOperator("unmatched-bracket", peek(), "closes nothing");
    return choice;
  }

 private:
  bool atEnd() const { return at_ == tokens_.size(); }
  const Token& peek() const { return tokens_[at_]; }
  bool sees(std::u32string_view operators) const {
    return !atEnd() && peek().kind == Token::Kind::Operator && contains(operators, peek().text[0]);
  }

  // choice -> sequence { "|" sequence }
  Choice parseChoice(size_t depth) {
    Choice choice;
    choice.push_back(parseSequence(depth));
    while (!atEnd() && peek().kind == Token::Kind::Bar) {
      ++at_;
      choice.push_back(parseSequence(depth));
    }
    return choice;
  }

  // sequence -> { "ε" | term }
  Sequence parseSequence(size_t depth) {
    Sequence sequence;
    while (!atEnd() && peek().kind != Token::Kind::Bar && !sees(U")]}")) {
      if (peek().kind == Token::Kind::Empty) {
        ++at_;
        continue;
      }
      Term term = parseTerm(depth);
      if (term.kind == Term::Kind::Group && term.body.size() == 1) {
        std::ranges::move(term.body.front(), std::back_inserter(sequence));
      } else {
        sequence.push_back(std::move(term));
      }
    }
    return sequence;
  }

  // term -> ( symbol | brackets ) { "*" | "+" | "?" }
  Term parseTerm(size_t depth) {
    if (sees(U"*+?")) refuseOperator("missing-operand", peek(), "has nothing to apply to");
    Term term = sees(U"([{") ? parseBrackets(depth + 1) : symbolTerm(tokens_[at_++]);
    while (sees(U"*+?")) {
      const Token& suffix = tokens_[at_++];
      term = applySuffix(std::move(term), suffix);
      checkNesting(depth + heightOf(term), suffix);
    }
    return term;
  }

  // brackets -> "(" choice ")" | "[" choice "]" | "{" choice "}"
  Term parseBrackets(size_t depth) {
    constexpr Term::Kind kKinds[] = {Term::Kind::Group, Term::Kind::Option, Term::Kind::Star};
    const Token& open = tokens_[at_++];
    checkNesting(depth, open);
    size_t which = std::string_view("([{").find(open.text);
    Choice body = parseChoice(depth);
    if (!sees(std::u32string_view(U")]}").substr(which, 1))) {
      refuseOperator("unclosed-bracket", open, "is not closed");
    }
    if (tokens_[at_ - 1].range == open.range) {
      refuseOperator("empty-brackets", open, "encloses nothing");
    }
    return {kKinds[which], "", {open.range.begin, tokens_[at_++].range.end}, std::move(body)};
  }

  static Term applySuffix(Term operand, const Token& suffix) {
    Term term = {Term::Kind::Option, "", {operand.range.begin, suffix.range.end}};
    if (suffix.text != "?") term.kind = suffix.text == "*" ? Term::Kind::Star : Term::Kind::Plus;
    if (operand.kind == Term::Kind::Group) {
      term.body = std::move(operand.body);
    } else {
      term.body.emplace_back().push_back(std::move(operand));
    }
    return term;
  }

  static void checkNesting(size_t depth, const Token& token) {
    if (depth <= limits::kNesting.most) return;
    refuse("deep-nesting", token.range, LimitExceeded(limits::kNesting).what());
  }

  [[noreturn]] static void refuseOperator(std::string_view code, const Token& token,
                                          std::string_view problem) {
    refuse(code, token.range, fmt::format("this `{}` {}", token.text, problem),
           fmt::format("in EBNF it is an operator; the terminal is written \"{}\"", token.text));
  }

  const std::vector<Token>& tokens_;
  size_t at_ = 0;
};

bool canNameNonterminal(const Token& token) {
  const std::string& text = token.text;
  bool isBracketed = text.starts_with('<') && text.ends_with('>') && isWordByte(text[1]);
  return token.kind == Token::Kind::Name && text != "$" && text != "$$" && !startsComment(text) &&
         (isBracketed || text.find('<') == std::string::npos);
}

Sequence parseLeftSide(const std::vector<Token>& tokens) {
  Sequence left;
  for (const Token& token : tokens) {
    bool isContext = tokens.size() > 1 && token.kind == Token::Kind::Quoted;
    if (!isContext && !canNameNonterminal(token)) {
      std::string shown =
          token.kind == Token::Kind::Quoted ? "a quoted terminal" : backticked(token.text);
      refuse("bad-left-side", token.range, shown + " cannot be the left side of a rule",
             "name the nonterminal as in `expr` or `<long name>`");
    }
    left.push_back(symbolTerm(token));
  }
  return left;
}

// The end of input follows the start symbol anyway, so a `$` that says so is dropped.
void dropEndMarkers(Rule& rule, bool isStart) {
  for (Sequence& sequence : rule.right) {
    if (!isStart || sequence.empty() || sequence.back().kind != Term::Kind::Name) continue;
    if (sequence.back().text == "$" || sequence.back().text == "$$") sequence.pop_back();
  }
  forEachSymbol(rule.right, [](const Term& term) {
    if (term.kind != Term::Kind::Name || term.text != "$") return;
    refuse("misplaced-end", term.range,
           "`$` is the end of input, so it can only end the start rule",
           "a terminal that is a dollar sign is written \"$\", and the empty string `ε`");
  });
}

}  // namespace

Rule parseRule(const RuleTokens& tokens, bool mayEndInput) {
  Rule rule = {parseLeftSide(tokens.left), RightSideParser(tokens.right).run()};
  dropEndMarkers(rule, mayEndInput);
  return rule;
}

}  // namespace spl::grammar
