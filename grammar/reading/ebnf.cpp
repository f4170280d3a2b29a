#include "grammar/reading/ebnf.h"

#include <algorithm>
#include <span>

#include "grammar/notation/characters.h"
#include "grammar/notation/writer.h"
#include "grammar/reading/words.h"

namespace spl::grammar {
namespace {

bool hasAnyOf(std::string_view text, std::string_view bytes) {
  return text.find_first_of(bytes) != std::string_view::npos;
}

bool hasQuotes(const std::vector<RuleTokens>& rules) {
  return std::ranges::any_of(rules, [](const RuleTokens& rule) {
    return std::ranges::count(rule.right, Token::Kind::Quoted, &Token::kind) > 0;
  });
}

// What the unquoted punctuation of a file is like.
struct BarePunctuation {
  const Token* bracket = nullptr;  // the first { or [, or a ( around alternatives
  const Token* suffix = nullptr;   // the first *, + or ? that touches what it follows
  bool hasTerminals = false;       // what can be no operator

  void survey(const RuleTokens& rule, const NameSet& names) {
    std::string open;
    const Token* opener = nullptr;
    for (size_t i = 0; i < rule.right.size(); ++i) {
      const Token& token = rule.right[i];
      if (token.kind == Token::Kind::Bar && !open.empty() && bracket == nullptr) bracket = opener;
      if (token.kind != Token::Kind::Name || names.contains(token.text) ||
          isBracketedName(token.text))
        continue;
      surveyWord(token, i > 0 && rule.right[i - 1].range.end == token.range.begin);
      for (char byte : token.text) nest(byte, open);
      if (contains(token.text, "(")) opener = &token;
    }
    hasTerminals |= !open.empty();
  }

  void surveyWord(const Token& token, bool touchesPrevious) {
    std::string_view word = trimEnd(token.text, ",;.");
    if (bracket == nullptr && hasAnyOf(word, "{[")) bracket = &token;
    bool isSuffix = !word.empty() && contains(U"*+?", word.back());
    if (isSuffix && word.size() == 1 && !touchesPrevious) {
      hasTerminals = true;
    } else if (isSuffix && suffix == nullptr) {
      suffix = &token;
    }
    hasTerminals |= hasAnyOf(word, "!#%&/:<=>@\\^~");
  }

  void nest(char byte, std::string& open) {
    constexpr std::string_view kOpeners = "([{";
    size_t closed = std::string_view(")]}").find(byte);
    if (contains(kOpeners, {&byte, 1})) open += byte;
    if (closed == std::string_view::npos) return;
    hasTerminals |= !open.ends_with(kOpeners[closed]);
    if (!open.empty()) open.pop_back();
  }
};

// As in `item { , item }`, `[ else stmt ]` or `( + | - )`, but not `id [ expr ]` or `{ stmts }`.
bool isUsedAsOperator(const RuleTokens& rule, size_t open, size_t close) {
  std::span inside = std::span(rule.right).subspan(open + 1, close - open - 1);
  const std::string& bracket = rule.right[open].text;
  if (inside.empty() || inside.front().kind == Token::Kind::Bar ||
      inside.back().kind == Token::Kind::Bar)
    return false;
  size_t bars = std::ranges::count(inside, Token::Kind::Bar, &Token::kind);
  if (bracket == "(") return bars > 0 && inside.size() == 2 * bars + 1;
  const Token& first = inside.front();
  if (bars > 0 || first.kind == Token::Kind::Quoted || lowerCase(first.text) == "else") return true;
  if (isOneOf(first.text, {",", ";", "+", "-", ".", "="})) return true;
  const Token* before = open > 0 ? &rule.right[open - 1] : nullptr;
  const Token* after = close + 1 < rule.right.size() ? &rule.right[close + 1] : nullptr;
  if (bracket == "[" && before != nullptr && after != nullptr && before->text == "(" &&
      after->text == ")")
    return true;
  auto repeats = [&](const Token* outer, const Token& inner) {
    return outer != nullptr && outer->text == inner.text && inner.text != rule.left[0].text &&
           !isPunctuation(inner.text);
  };
  return bracket == "{" && (repeats(before, inside.back()) || repeats(after, first));
}

// As in <digit>+, where nothing follows as closely.
bool isSuffixAt(const RuleTokens& rule, size_t i) {
  const Token& token = rule.right[i];
  if (i == 0 || !isOneOf(token.text, {"*", "+", "?"})) return false;
  bool touchesNext = i + 1 < rule.right.size() && rule.right[i + 1].kind != Token::Kind::Bar &&
                     rule.right[i + 1].range.begin <= token.range.end;
  return rule.right[i - 1].range.end == token.range.begin && !touchesNext;
}

const Token* findOperatorLike(const RuleTokens& rule) {
  std::vector<size_t> open;
  for (size_t i = 0; i < rule.right.size(); ++i) {
    const Token& token = rule.right[i];
    if (token.kind != Token::Kind::Name) continue;
    if (isSuffixAt(rule, i)) return &token;
    if (isOneOf(token.text, {"(", "[", "{"})) open.push_back(i);
    if (!isOneOf(token.text, {")", "]", "}"}) || open.empty()) continue;
    if (isUsedAsOperator(rule, open.back(), i)) return &rule.right[open.back()];
    open.pop_back();
  }
  return nullptr;
}

// `program -> { stmt }`, where nothing else would let a program have two statements.
bool isOneThingInBraces(const std::vector<RuleTokens>& rules) {
  const std::vector<Token>& right = rules.front().right;
  if (right.size() != 3 || !right[0].is(Token::Kind::Name, "{") ||
      !right[2].is(Token::Kind::Name, "}"))
    return false;
  const std::string& inner = right[1].text;
  return !inner.ends_with('s') && !contains(lowerCase(inner), "list") && !isLetterName(inner) &&
         !inner.ends_with("s>") && nonterminalsOf(rules).contains(inner);
}

bool isComma(const Token& token) { return token.is(Token::Kind::Name, ","); }

std::vector<Token> withCommasApart(const std::vector<Token>& tokens) {
  std::vector<Token> apart;
  for (const Token& token : tokens) {
    if (token.kind != Token::Kind::Name || isBracketedName(token.text)) {
      apart.push_back(token);
      continue;
    }
    for (std::string_view rest = token.text; !rest.empty();) {
      std::string_view piece = rest.substr(0, std::max<size_t>(1, rest.find(',')));
      apart.push_back({kindOfWord(piece), std::string(piece), token.range, token.startsLine});
      rest.remove_prefix(piece.size());
    }
  }
  return apart;
}

// How commas stand among the terms of a file.
struct CommaUse {
  const Token* first = nullptr;
  bool areAllBetweenTerms = true;
  bool hasNeighbouringTerms = false;  // other than the words of a long name
  bool hasNeighbouringWords = false;

  void survey(const std::vector<Token>& tokens) {
    auto isTermEdge = [&](size_t i, std::string_view operators) {
      if (i >= tokens.size() || isComma(tokens[i]) || tokens[i].kind == Token::Kind::Bar)
        return false;
      if (i + 1 == tokens.size() && tokens[i].is(Token::Kind::Name, ";")) return false;
      return tokens[i].kind != Token::Kind::Operator || contains(operators, tokens[i].text);
    };
    for (size_t i = 0; i < tokens.size(); ++i) {
      if (isComma(tokens[i])) {
        if (first == nullptr) first = &tokens[i];
        areAllBetweenTerms &= i > 0 && isTermEdge(i - 1, ")]}*+?") && isTermEdge(i + 1, "([{");
      } else if (isTermEdge(i, ")]}*+?") && isTermEdge(i + 1, "([{")) {
        bool areWords =
            tokens[i].kind == Token::Kind::Name && tokens[i + 1].kind == Token::Kind::Name;
        (areWords ? hasNeighbouringWords : hasNeighbouringTerms) = true;
      }
    }
  }
};

std::vector<Token> withLongNamesJoined(const std::vector<Token>& tokens) {
  std::vector<Token> joined;
  bool followsWord = false;
  for (const Token& token : tokens) {
    bool isWord = token.kind == Token::Kind::Name && !isComma(token);
    if (isWord && followsWord) {
      Token& name = joined.back();
      name.text = fmt::format("<{} {}>", trim(name.text, "<>"), trim(token.text, "<>"));
      name.range.end = token.range.end;
    } else if (!isComma(token)) {
      joined.push_back(token);
    }
    followsWord = isWord;
  }
  return joined;
}

void refuseExceptions(const std::vector<Token>& tokens) {
  for (const Token& token : tokens) {
    if (!token.is(Token::Kind::Name, "-")) continue;
    refuse("ebnf-exception", token.range, "an exception with `-` cannot be analysed",
           "list the alternatives that are left, or quote the terminal");
  }
}

}  // namespace

bool quotesPunctuation(const std::vector<RuleTokens>& rules) {
  return std::ranges::any_of(rules, [](const RuleTokens& rule) {
    return std::ranges::any_of(rule.right, [](const Token& token) {
      return token.kind == Token::Kind::Quoted && isPunctuation(token.text) &&
             !needsQuotes(token.text);
    });
  });
}

bool showsEbnf(const std::vector<RuleTokens>& rules, Doubts& doubts) {
  NameSet names = nonterminalsOf(rules);
  BarePunctuation bare;
  for (const RuleTokens& rule : rules) bare.survey(rule, names);
  if (!hasQuotes(rules)) return false;
  bool hasEquals = rules.front().arrow.text == "=";
  if (hasEquals && std::ranges::all_of(rules, [](const RuleTokens& rule) {
        return !rule.right.empty() && hasAnyOf(rule.right.back().text, ";.");
      })) {
    if (quotesPunctuation(rules) || !bare.hasTerminals) return true;
  }
  const Token* sign = bare.suffix;
  if (sign == nullptr && (hasEquals || quotesPunctuation(rules))) sign = bare.bracket;
  if (sign == nullptr || bare.hasTerminals) return false;
  if (!hasEquals) {
    doubts.add("ebnf", *sign, "is read as EBNF, since the terminals have quotes",
               "pass --ebnf to say so, or --literal if brackets, `*`, `+` and `?` are terminals");
  }
  return true;
}

void warnOfEbnfBrackets(const std::vector<RuleTokens>& rules, Doubts& doubts) {
  const Token* bracket = isOneThingInBraces(rules) ? rules.front().right.data() : nullptr;
  for (const RuleTokens& rule : rules) {
    if (bracket == nullptr) bracket = findOperatorLike(rule);
  }
  if (bracket == nullptr) return;
  doubts.add(
      "ebnf", *bracket, "is read as a terminal, but this looks like EBNF",
      "pass --ebnf or name the file *.ebnf, and then quote the brackets, `*` and `+` that are "
      "terminals; --literal says that all are");
}

void readIsoCommas(std::vector<RuleTokens>& rules, bool mayBeIso, Doubts& doubts) {
  bool hasEquals = rules.front().arrow.text == "=";
  bool isQuoted = hasQuotes(rules);
  std::vector<std::vector<Token>> rights;
  rights.reserve(rules.size());
  CommaUse commas;
  for (const RuleTokens& rule : rules) {
    rights.push_back(withCommasApart(rule.right));
    if (mayBeIso && hasEquals && isQuoted) refuseExceptions(rights.back());
    commas.survey(rights.back());
  }
  bool hasLongNames = std::ranges::any_of(rules, [](auto& rule) { return rule.left.size() > 1; });
  if (commas.first == nullptr && !(mayBeIso && hasLongNames)) return;
  if (mayBeIso && commas.areAllBetweenTerms && !commas.hasNeighbouringTerms &&
      (hasLongNames || !commas.hasNeighbouringWords || isQuoted)) {
    for (size_t i = 0; i < rules.size(); ++i) {
      rules[i].left = withLongNamesJoined(rules[i].left);
      rules[i].right = withLongNamesJoined(rights[i]);
    }
    return;
  }
  bool standEverywhere = !commas.hasNeighbouringWords && !commas.hasNeighbouringTerms;
  if (commas.first != nullptr && commas.areAllBetweenTerms &&
      (hasEquals ? isQuoted || standEverywhere : isQuoted && standEverywhere)) {
    doubts.add("iso-comma", *commas.first, "is read as a terminal",
               "quote it to say so; for ISO EBNF, pass --ebnf and write `a = b, c;`");
  }
}

}  // namespace spl::grammar
