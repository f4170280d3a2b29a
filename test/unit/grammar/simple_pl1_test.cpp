// The grammars of Simple_PL1 in the manual against the hand-written parser.
#include <random>

#include "parser/parser.h"
#include "test/unit/grammar/fixtures.h"

namespace spl::grammar {
namespace {

// A random sentence, which takes each rule's last alternative once it is long, and so ends.
Symbols randomProgram(const Grammar& grammar, std::mt19937& random) {
  constexpr size_t kLong = 30;
  Symbols tokens;
  for (Symbols pending = {grammar.start()}; !pending.empty();) {
    Symbol symbol = pending.back();
    pending.pop_back();
    if (grammar.isTerminal(symbol)) {
      tokens.push_back(symbol);
      continue;
    }
    const std::vector<int>& options = grammar.productionsOf(symbol);
    const Symbols& right =
        grammar.right(tokens.size() > kLong ? options.back() : options[random() % options.size()]);
    pending.insert(pending.end(), right.rbegin(), right.rend());
  }
  return tokens;
}

void mutate(Symbols& tokens, Symbol terminalCount, std::mt19937& random) {
  auto place = tokens.begin() + random() % (tokens.size() + 1);
  if (place != tokens.end() && random() % 2 == 0) place = tokens.erase(place);
  if (random() % 3 != 0) tokens.insert(place, static_cast<Symbol>(random() % terminalCount));
}

std::string sourceTextOf(const Grammar& grammar, const Symbols& tokens) {
  std::string text;
  for (Symbol token : tokens)
    text += (grammar.label(token) == "number" ? "42" : grammar.label(token)) + " ";
  return text;
}

TEST(SimplePl1, GrammarsAcceptWhatTheParserAccepts) {
  constexpr unsigned kTrials = 10'000;
  Grammar bnf = textbook("simple-pl1.bnf");
  Grammar ebnf = textbook("simple-pl1.ebnf");
  unsigned valid = 0;
  for (unsigned seed = 0; seed < kTrials; ++seed) {
    std::mt19937 random(seed);
    Symbols tokens = randomProgram(seed % 2 == 0 ? bnf : ebnf, random);
    const Grammar& origin = seed % 2 == 0 ? bnf : ebnf;
    for (unsigned slips = random() % 3; slips > 0; --slips)
      mutate(tokens, origin.endOfInput(), random);
    std::string text = origin.symbols().labels(tokens);
    bool parserAccepts = !findSyntaxError(SourceFile("random.spl", sourceTextOf(origin, tokens)));
    ASSERT_EQ(accepts(bnf, text, Method::Ll1), parserAccepts) << text;
    ASSERT_EQ(accepts(ebnf, text, Method::Ll1), parserAccepts) << text;
    valid += parserAccepts ? 1 : 0;
  }
  EXPECT_GT(valid, kTrials / 4);
  EXPECT_LT(valid, kTrials * 3 / 4);
}

}  // namespace
}  // namespace spl::grammar
