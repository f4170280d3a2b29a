// What must hold for every grammar, tried on seeded random ones.
#include "grammar/analysis/recursion.h"
#include "grammar/analysis/shortest.h"
#include "grammar/analysis/strong_ll.h"
#include "grammar/analysis/useless.h"
#include "grammar/parsing/ambiguity.h"
#include "grammar/parsing/rival_parses.h"
#include "grammar/reading/reader.h"
#include "grammar/tables/classes.h"
#include "grammar/tables/conflict_examples.h"
#include "grammar/transform/transform.h"
#include "test/unit/grammar/fixtures.h"

namespace spl::grammar {
namespace {

void forRandomGrammars(unsigned count, const std::function<void(const Grammar&)>& check) {
  for (unsigned seed = 0; seed < count && !testing::Test::HasFailure(); ++seed) {
    std::string text = randomGrammarText(seed);
    SCOPED_TRACE(fmt::format("seed {}:\n{}", seed, text));
    check(grammarOf(text));
  }
}

bool hasUselessSymbols(const Grammar& grammar) {
  return !findUnproductive(grammar).empty() || !findUnreachable(grammar).empty();
}

bool sharesFirstSymbols(const Grammar& grammar) {
  std::set<std::pair<Symbol, Symbol>> seen;
  return !std::ranges::all_of(grammar.productionNumbers(), [&](int production) {
    return seen.emplace(grammar.left(production), grammar.next({production, 0})).second;
  });
}

void expectGoalReached(const Grammar& result, TransformPlan plan) {
  EXPECT_TRUE(!plan.removeUseless || !hasUselessSymbols(result));
  EXPECT_TRUE(!plan.removeLeftRecursion || findLeftRecursion(result).empty());
  EXPECT_TRUE(!plan.leftFactor || plan.toCnf || !sharesFirstSymbols(result));
  EXPECT_TRUE(!plan.toCnf || isChomskyNormalForm(result));
}

TEST(Property, TransformationsKeepTheLanguageAndReadBack) {
  constexpr size_t kLength = 4;
  forRandomGrammars(1000, [](const Grammar& grammar) {
    std::vector<std::string> language = sentencesOf(grammar, kLength);
    for (TransformPlan plan : {TransformPlan{.removeUseless = true},
                               {.removeLeftRecursion = true},
                               {.leftFactor = true},
                               {.toCnf = true},
                               {true, true, true}}) {
      Grammar result = transform(grammar, plan).grammar;
      if (result.productionsOf(result.start()).empty()) {
        EXPECT_FALSE(Shortest(grammar).isProductive(grammar.start()));
        continue;
      }
      SCOPED_TRACE(grammarText(result));
      EXPECT_EQ(sentencesOf(grammarOf(grammarText(result)), kLength), language);
      expectGoalReached(result, plan);
    }
  });
}

std::vector<Symbols> allStringsUpTo(const Grammar& grammar, size_t maxLength) {
  std::vector<Symbols> strings = {{}};
  for (size_t i = 0; i < strings.size() && strings[i].size() < maxLength; ++i) {
    for (Symbol terminal = 0; terminal < grammar.endOfInput(); ++terminal) {
      strings.push_back(followedBy(strings[i], terminal));
    }
  }
  return strings;
}

bool fits(const Grammar& grammar, Method method) {
  if (method == Method::Backtrack) return findLeftRecursion(grammar).empty();
  return method > Method::Backtrack || membership(grammar, Sets(grammar), method).isMember.value();
}

void expectSameAsEarley(const Grammar& grammar, const Symbols& tokens, Method method,
                        const Parse& earley) {
  SCOPED_TRACE(fmt::format("{} on {}", keyOf(method), grammar.symbols().labels(tokens)));
  Parse result = parse(grammar, tokens, method);
  ASSERT_EQ(result.tree.has_value(), earley.tree.has_value());
  if (result.tree) {
    EXPECT_EQ(checkedYield(result.treeGrammar(grammar), *result.tree),
              grammar.symbols().labels(tokens));
  } else if (findUnproductive(grammar).empty()) {
    EXPECT_EQ(result.rejection->position, earley.rejection->position);
    EXPECT_EQ(grammar.setText(result.rejection->expected),
              grammar.setText(earley.rejection->expected));
  }
}

TEST(Property, AllMethodsAgree) {
  constexpr size_t kLength = 4;
  std::map<Method, int> fitting;
  forRandomGrammars(600, [&](const Grammar& grammar) {
    std::map<std::string, int> trees = countTrees(grammar, kLength);
    std::vector<Method> methods;
    for (const MethodInfo& info : kMethods) {
      if (fits(grammar, info.method)) ++fitting[methods.emplace_back(info.method)];
    }
    for (const Symbols& tokens : allStringsUpTo(grammar, kLength)) {
      Parse earley = parseEarley(grammar, tokens);
      EXPECT_EQ(earley.tree.has_value() + earley.secondTree.has_value(),
                trees[grammar.symbols().labels(tokens)]);
      for (Method method : methods) expectSameAsEarley(grammar, tokens, method, earley);
    }
  });
  for (const MethodInfo& info : kMethods) EXPECT_GT(fitting[info.method], 50) << info.key;
}

std::optional<size_t> shortestAmbiguousLength(const Grammar& grammar, size_t maxLength) {
  std::optional<size_t> shortest;
  for (const auto& [sentence, count] : countTrees(grammar, maxLength)) {
    size_t length = (sentence.size() + 1) / 2;
    if (count > 1) shortest = std::min(length, shortest.value_or(length));
  }
  return shortest;
}

TEST(Property, TheAmbiguousSentenceIsAShortestOne) {
  static constexpr int kLength = 5;
  forRandomGrammars(1000, [](const Grammar& grammar) {
    std::optional<AmbiguousSentence> found = findAmbiguity(grammar, kLength).found;
    ASSERT_EQ(found ? std::optional(found->tokens.size()) : std::nullopt,
              shortestAmbiguousLength(grammar, kLength));
    if (!found) return;
    EXPECT_EQ(checkedYield(grammar, found->first), grammar.symbols().labels(found->tokens));
    EXPECT_EQ(checkedYield(grammar, found->second), grammar.symbols().labels(found->tokens));
    EXPECT_NE(found->first.derivation(Side::Leftmost), found->second.derivation(Side::Leftmost));
  });
}

TEST(Property, TheSearchFromConflictsFindsWhatTryingAllSentencesDoes) {
  int ambiguous = 0;
  int found = 0;
  forRandomGrammars(300, [&](const Grammar& grammar) {
    if (!shortestAmbiguousLength(grammar, 4)) return;
    ++ambiguous;
    Sets sets(grammar);
    std::optional<Symbols> sentence =
        findSentenceFromConflicts(grammar, sets, LrTable(grammar, sets, Method::Lalr));
    if (sentence && parseEarley(grammar, *sentence).secondTree) ++found;
  });
  EXPECT_GT(ambiguous, 50);
  EXPECT_EQ(found, ambiguous);
}

TEST(Property, StrongLl1IsLl1) {
  forRandomGrammars(1000, [](const Grammar& grammar) {
    if (hasUselessSymbols(grammar) || !findLeftRecursion(grammar).empty()) return;
    EXPECT_EQ(isStrongLl(grammar, 1), fits(grammar, Method::Ll1));
    EXPECT_LE(isStrongLl(grammar, 1), isStrongLl(grammar, 2));
    EXPECT_LE(isStrongLl(grammar, 2), isStrongLl(grammar, 3));
  });
}

// A parser's stack, and how many tokens it has read.
using Configuration = std::pair<std::vector<int>, size_t>;

// Follows every action of a table with conflicts, shallow stacks first, until `isGoal` holds.
bool canReach(Configuration start, const std::function<bool(const Configuration&)>& isGoal,
              const std::function<std::vector<Configuration>(const Configuration&)>& successors) {
  constexpr size_t kDeepest = 24;
  std::set<Configuration> seen = {start};
  std::multimap<size_t, Configuration> pending = {{0, start}};
  while (!pending.empty()) {
    Configuration current = pending.extract(pending.begin()).mapped();
    if (isGoal(current)) return true;
    for (const Configuration& next : successors(current)) {
      if (next.first.size() <= kDeepest && seen.insert(next).second)
        pending.emplace(next.first.size(), next);
    }
  }
  return false;
}

bool lrReaches(const Grammar& grammar, const LrTable& table, LrConflict conflict,
               const Symbols& prefix) {
  Symbols input = followedBy(prefix, conflict.terminal);
  auto successors = [&](const Configuration& from) {
    std::vector<Configuration> result;
    for (LrAction action : table.actions(from.first.back(), input[from.second])) {
      auto [stack, read] = from;
      if (action.kind == LrAction::Kind::Reduce) {
        stack.resize(stack.size() - grammar.right(action.number).size());
        result.emplace_back(
            followedBy(stack, table.state(stack.back()).successor(grammar.left(action.number))),
            read);
      } else if (action.kind == LrAction::Kind::Shift && read < prefix.size()) {
        result.emplace_back(followedBy(stack, action.number), read + 1);
      }
    }
    return result;
  };
  return canReach(
      {{0}, 0},
      [&](auto& at) { return at.first.back() == conflict.state && at.second == prefix.size(); },
      successors);
}

bool llReaches(const Grammar& grammar, const Ll1Table& table, Ll1Conflict conflict,
               const Symbols& prefix) {
  Symbols input = followedBy(prefix, conflict.terminal);
  auto successors = [&](const Configuration& from) {
    std::vector<Configuration> result;
    auto [stack, read] = from;
    Symbol top = stack.back();
    stack.pop_back();
    if (top == input[read] && read < prefix.size()) result.emplace_back(stack, read + 1);
    for (int production : table.productions(top, input[read])) {
      const Symbols& right = grammar.right(production);
      result.emplace_back(concatenated(stack, Symbols(right.rbegin(), right.rend())), read);
    }
    return result;
  };
  return canReach(
      {{grammar.endOfInput(), grammar.start()}, 0},
      [&](auto& at) {
        return at.first.back() == conflict.nonterminal && at.second == prefix.size();
      },
      successors);
}

TEST(Property, EachLrExampleReachesItsConflict) {
  forRandomGrammars(1000, [](const Grammar& grammar) {
    if (hasUselessSymbols(grammar)) return;
    Sets sets(grammar);
    LrTable lalr(grammar, sets, Method::Lalr);
    for (const MethodInfo& info : kTableMethods.subspan(1)) {
      LrTable table(grammar, sets, info.method);
      std::vector<LrConflict> conflicts = table.conflicts(table.conflictCount());
      std::vector<ConflictExample> examples = findExamples(grammar, sets, table, conflicts);
      for (size_t i = 0; i < conflicts.size(); ++i) {
        bool isOnlySlrs = info.method == Method::Slr &&
                          lalr.actions(conflicts[i].state, conflicts[i].terminal).empty();
        EXPECT_TRUE(examples[i].prefix
                        ? lrReaches(grammar, table, conflicts[i], *examples[i].prefix)
                        : isOnlySlrs)
            << info.key << " " << table.describe(conflicts[i]);
      }
    }
  });
}

TEST(Property, EachLl1ExampleReachesItsConflict) {
  forRandomGrammars(1000, [](const Grammar& grammar) {
    if (hasUselessSymbols(grammar)) return;
    Sets sets(grammar);
    Ll1Table table(grammar, sets);
    std::vector<ConflictExample> examples = findExamples(grammar, sets, table);
    for (size_t i = 0; i < table.conflicts().size(); ++i) {
      EXPECT_TRUE(examples[i].prefix &&
                  llReaches(grammar, table, table.conflicts()[i], *examples[i].prefix))
          << table.describe(table.conflicts()[i]);
    }
  });
}

}  // namespace
}  // namespace spl::grammar
