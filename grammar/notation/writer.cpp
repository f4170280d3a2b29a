#include "grammar/notation/writer.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "grammar/notation/characters.h"
#include "grammar/notation/tokenizer.h"
#include "support/unicode.h"

namespace spl::grammar {
namespace {

constexpr size_t kLongestLine = 90;
constexpr std::string_view kConfusingNames[] = {"$", "$$", "||", "•"};

std::string sequenceText(const Sequence& sequence) {
  std::vector<std::string> terms;
  for (const Term& term : sequence) terms.push_back(termText(term));
  return terms.empty() ? std::string(kEpsilon) : fmt::format("{}", fmt::join(terms, " "));
}

// Terminals keep the quotes they had, so BNF made from EBNF can be read as either.
std::string writtenForm(const SymbolTable& symbols, Symbol symbol, bool quotesAll) {
  const SymbolInfo& info = symbols.info(symbol);
  return symbols.isTerminal(symbol) && (info.wasQuoted || quotesAll) ? inQuotes(info.name)
                                                                     : info.label;
}

}  // namespace

bool needsQuotes(std::string_view name) {
  if (isOneOf(name, kConfusingNames) || isOneOf(name, kArrows)) return true;
  // The tokenizer decides. The last word would complete any <long name> that `name` begins.
  std::string line = fmt::format("| {} x>", name);
  try {
    std::vector<Token> tokens = tokenizeLine(line, {0, static_cast<uint32_t>(line.size())}, {});
    return tokens.size() != 3 || !tokens[1].is(Token::Kind::Name, name) || name.starts_with("′") ||
           name.starts_with("″");
  } catch (const NotationError&) {
    return true;
  }
}

std::string inQuotes(std::string_view name) {
  for (const QuotePair& quotes : kQuotePairs) {
    std::string quoted = fmt::format("{}{}{}", quotes.open, name, quotes.close);
    if (quotedAtFront(quoted).inside == name) return quoted;
  }
  return fmt::format("\"{}\"", name);
}

std::string layOutRules(const std::vector<RuleText>& rules) {
  size_t width = 0;
  for (const RuleText& rule : rules) width = std::max(width, displayWidth(rule.left));
  std::string text;
  for (const RuleText& rule : rules) {
    std::string right = fmt::format("{}", fmt::join(rule.alternatives, " | "));
    if (width + displayWidth(right) + 4 > kLongestLine) {
      std::string separator = "\n" + std::string(width + 2, ' ') + "| ";
      right = fmt::format("{}", fmt::join(rule.alternatives, separator));
    }
    text += rule.left + std::string(width - displayWidth(rule.left), ' ') + " -> " + right + "\n";
  }
  return text;
}

std::string bnfText(const Grammar& grammar, bool quotesAll) {
  std::vector<RuleText> rules;
  for (Symbol nonterminal : grammar.nonterminals()) {
    RuleText& rule = rules.emplace_back(RuleText{grammar.label(nonterminal)});
    for (int production : grammar.productionsOf(nonterminal)) {
      std::string alternative;
      for (Symbol symbol : grammar.right(production)) {
        alternative +=
            (alternative.empty() ? "" : " ") + writtenForm(grammar.symbols(), symbol, quotesAll);
      }
      rule.alternatives.emplace_back(alternative.empty() ? kEpsilon : alternative);
    }
  }
  return layOutRules(rules);
}

std::string termText(const Term& term) {
  switch (term.kind) {
    case Term::Kind::Name: return term.text;
    case Term::Kind::Quoted: return inQuotes(term.text);
    case Term::Kind::Group: return "( " + choiceText(term.body) + " )";
    case Term::Kind::Option: return "[ " + choiceText(term.body) + " ]";
    case Term::Kind::Star: return "{ " + choiceText(term.body) + " }";
    case Term::Kind::Plus: break;
  }
  bool isSingle = term.body.size() == 1 && term.body.front().size() == 1;
  return isSingle ? choiceText(term.body) + "+" : "( " + choiceText(term.body) + " )+";
}

std::string choiceText(const Choice& choice) {
  std::vector<std::string> alternatives;
  for (const Sequence& sequence : choice) alternatives.push_back(sequenceText(sequence));
  return fmt::format("{}", fmt::join(alternatives, " | "));
}

RuleText ruleText(const Rule& rule) {
  RuleText text = {sequenceText(rule.left)};
  for (const Sequence& sequence : rule.right) text.alternatives.push_back(sequenceText(sequence));
  return text;
}

std::vector<RuleText> ruleTexts(const std::vector<Rule>& rules) {
  std::vector<RuleText> texts;
  std::ranges::transform(rules, std::back_inserter(texts), ruleText);
  return texts;
}

}  // namespace spl::grammar
