#include "test/unit/grammar/fixtures.h"

#include <random>

#include "grammar/notation/sentence.h"
#include "grammar/reading/reader.h"

namespace spl::grammar {
namespace {

using TreeCounts = std::map<std::string, int>;

// Strings here are labels with a space after each.
TreeCounts productOf(const TreeCounts& fronts, const TreeCounts& backs, size_t maxLength) {
  TreeCounts product;
  for (const auto& [front, frontCount] : fronts) {
    size_t room = maxLength - std::ranges::count(front, ' ');
    for (const auto& [back, backCount] : backs) {
      if (static_cast<size_t>(std::ranges::count(back, ' ')) > room) continue;
      int& count = product[front + back];
      count = std::min(2, count + frontCount * backCount);
    }
  }
  return product;
}

TreeCounts countOnce(const Grammar& grammar, Symbol nonterminal,
                     const std::vector<TreeCounts>& known, size_t maxLength) {
  TreeCounts all;
  for (int production : grammar.productionsOf(nonterminal)) {
    TreeCounts strings = {{"", 1}};
    for (Symbol symbol : grammar.right(production))
      strings = productOf(strings, known[symbol], maxLength);
    for (const auto& [string, count] : strings) all[string] = std::min(2, all[string] + count);
  }
  return all;
}

void appendLeaves(const Grammar& grammar, const ParseTree& tree, int index, Symbols& leaves) {
  const ParseTree::Node& node = tree.nodes()[index];
  if (grammar.isTerminal(node.symbol)) return leaves.push_back(node.symbol);
  ASSERT_NE(node.production, ParseTree::kLeaf);
  Symbols children;
  for (int child : node.children()) {
    children.push_back(tree.nodes()[child].symbol);
    appendLeaves(grammar, tree, child, leaves);
  }
  EXPECT_EQ(children, grammar.right(node.production));
}

}  // namespace

Definition definitionOf(std::string_view text, const Dialect& dialect) {
  return readGrammar(SourceFile("test.bnf", text), dialect);
}

Grammar grammarOf(std::string_view text, const Dialect& dialect) {
  return definitionOf(text, dialect).grammar;
}

Grammar textbook(const std::string& name) {
  SourceFile source = SourceFile::load(SPL_SOURCE_DIR "/docs/examples/grammars/" + name);
  return grammarOf(source.text(), {.ebnf = hasEbnfExtension(name)});
}

Symbol symbolNamed(const Grammar& grammar, std::string_view label) {
  for (Symbol symbol = 0; symbol < grammar.symbols().size(); ++symbol) {
    if (grammar.label(symbol) == label) return symbol;
  }
  throw std::invalid_argument("no symbol " + std::string(label));
}

Symbols tokensOf(const Grammar& grammar, std::string_view text) {
  return readSentence(grammar, text).tokens;
}

bool accepts(const Grammar& grammar, std::string_view text, Method method) {
  return parse(grammar, tokensOf(grammar, text), method).tree.has_value();
}

std::string randomGrammarText(unsigned seed) {
  std::mt19937 random(seed);
  size_t nonterminals = 1 + random() % 4;
  size_t terminalShare = 3 + random() % 5;
  std::string text;
  for (size_t rule = 0; rule < nonterminals; ++rule) {
    text += std::string(1, "SABC"[rule]) + " ->";
    for (size_t alternatives = 1 + random() % 3; alternatives > 0; --alternatives) {
      for (size_t length = random() % 4; length > 0; --length) {
        text += ' ';
        text +=
            random() % 10 < terminalShare ? "abc"[random() % 3] : "SABC"[random() % nonterminals];
      }
      text += alternatives > 1 ? " |" : "\n";
    }
  }
  return text;
}

std::map<std::string, int> countTrees(const Grammar& grammar, size_t maxLength) {
  std::vector<TreeCounts> known(grammar.symbols().size());
  for (Symbol terminal : grammar.terminals())
    known[terminal] = {{grammar.label(terminal) + " ", 1}};
  for (bool changed = true; changed;) {
    changed = false;
    for (Symbol nonterminal : std::views::reverse(grammar.nonterminals())) {
      TreeCounts next = countOnce(grammar, nonterminal, known, maxLength);
      changed |= next != known[nonterminal];
      known[nonterminal] = std::move(next);
    }
  }
  TreeCounts sentences;
  for (const auto& [string, count] : known[grammar.start()]) {
    sentences[string.substr(0, string.size() - 1)] = count;
  }
  return sentences;
}

std::vector<std::string> sentencesOf(const Grammar& grammar, size_t maxLength) {
  std::vector<std::string> sentences;
  for (const auto& [sentence, count] : countTrees(grammar, maxLength))
    sentences.push_back(sentence);
  return sentences;
}

std::string checkedYield(const Grammar& grammar, const ParseTree& tree) {
  EXPECT_EQ(tree.nodes().front().symbol, grammar.start());
  Symbols leaves;
  appendLeaves(grammar, tree, 0, leaves);
  return grammar.symbols().labels(leaves);
}

}  // namespace spl::grammar
