#include "grammar/exercises/comparison.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "grammar/analysis/recursion.h"
#include "grammar/analysis/sentences.h"
#include "grammar/notation/sentence.h"
#include "grammar/parsing/parse.h"
#include "grammar/tables/classes.h"

namespace spl::grammar {
namespace {

// For each terminal of `from`, that of the same name in `to`, or kNoSymbol.
Symbols namesakes(const Grammar& from, const Grammar& to) {
  Symbols matches(from.endOfInput(), kNoSymbol);
  std::vector<bool> taken(to.endOfInput());
  auto matchBy = [&](auto keyOf) {
    std::map<std::string, Symbol> free;
    for (Symbol terminal = 0; terminal < to.endOfInput(); ++terminal) {
      if (!taken[terminal]) free.emplace(keyOf(to.symbols().name(terminal)), terminal);
    }
    for (Symbol terminal = 0; terminal < from.endOfInput(); ++terminal) {
      if (matches[terminal] != kNoSymbol) continue;
      auto match = free.extract(keyOf(from.symbols().name(terminal)));
      if (match) taken[matches[terminal] = match.mapped()] = true;
    }
  };
  matchBy([](const std::string& name) { return name; });
  matchBy(asOnAKeyboard);
  return matches;
}

std::optional<std::string> findCommonPrefix(const Grammar& grammar) {
  std::map<std::pair<Symbol, Symbol>, int> leaders;
  for (int production : grammar.productionNumbers()) {
    Symbol leader = grammar.next({production, 0});
    auto [earlier, isNew] = leaders.try_emplace({grammar.left(production), leader}, production);
    if (isNew || leader == kNoSymbol) continue;
    return fmt::format("{} and {} both begin with {}", grammar.productionText(earlier->second),
                       grammar.productionText(production), grammar.label(leader));
  }
  return std::nullopt;
}

TopDownFaults topDownFaults(const Grammar& grammar) {
  TopDownFaults faults;
  if (std::vector<Loop> loops = findLeftRecursion(grammar); !loops.empty())
    faults.leftRecursion = loopText(grammar, loops.front());
  faults.commonPrefix = findCommonPrefix(grammar);
  Sets sets(grammar);
  faults.notLl1 = objectionTo(grammar, Ll1Table(grammar, sets));
  return faults;
}

// The shortest sentence that uses each production, and random ones.
std::set<Symbols> samplesOf(const Grammar& grammar) {
  constexpr size_t kRandomSamples = 300;
  constexpr int kRandomLength = 60;
  std::vector<Symbols> random =
      randomSentences(grammar, kRandomSamples, kRandomLength, /*seed=*/1).sentences;
  std::set<Symbols> samples(random.begin(), random.end());
  Shortest shortest(grammar);
  for (int production : grammar.productionNumbers()) {
    Symbol left = grammar.left(production);
    Length length = sumOf(shortest.contextLength(left), shortest.length(grammar.right(production)));
    if (length <= Length{limits::kExampleLength.most})
      samples.insert(shortest.sentenceAround(left, grammar.right(production)));
  }
  return samples;
}

class Comparer {
 public:
  Comparer(const Grammar& first, const Grammar& second)
      : result_{{&first, &second}},
        namesakes_{namesakes(first, second), Symbols(second.endOfInput(), kNoSymbol)} {
    for (Symbol terminal = 0; terminal < first.endOfInput(); ++terminal) {
      Symbol match = namesakes_[0][terminal];
      if (match != kNoSymbol) namesakes_[1][match] = terminal;
    }
    for (size_t side : {0, 1}) {
      for (Symbol terminal = 0; terminal < grammarOn(side).endOfInput(); ++terminal) {
        if (namesakes_[side][terminal] == kNoSymbol) result_.ownTerminals[side].push_back(terminal);
      }
    }
  }

  Comparison run(std::optional<int> maxLength) {
    try {
      compareAllUpTo(maxLength.value_or(kUsualComparisonLength));
    } catch (const LimitExceeded& limit) {
      if (result_.clearedLength < 0) throw;
      result_.limit = limit.what();
    }
    result_.areEqual = !result_.difference && endsBy(grammarOn(0), result_.clearedLength) &&
                       endsBy(grammarOn(1), result_.clearedLength);
    if (!result_.difference && !result_.areEqual && (!maxLength || result_.limit))
      compareSamples(maxLength.value_or(limits::kExampleLength.most));
    result_.ofSecond = topDownFaults(grammarOn(1));
    return result_;
  }

 private:
  const Grammar& grammarOn(size_t side) const { return *result_.grammars[side]; }

  void compareAllUpTo(int maxLength) {
    // The letters are the first grammar's terminals, and then those that only the second has.
    Symbols letters = namesakes_[1];
    Symbol unused = grammarOn(0).endOfInput();
    for (Symbol terminal : result_.ownTerminals[1]) letters[terminal] = unused++;
    StringSets sets(limits::kLanguageSearch);
    Language first(grammarOn(0), sets);
    Language second(grammarOn(1), sets, letters);
    for (; result_.clearedLength < maxLength; ++result_.clearedLength) {
      StringSets::Set inFirst = first.next();
      StringSets::Set inSecond = second.next();
      if (inFirst == inSecond) continue;
      if (StringSets::Set lost = sets.subtract(inFirst, inSecond); lost != StringSets::kNone) {
        result_.difference = {0, sets.firstStrings(lost, 1).front()};
        return;
      }
      Symbols gained = sets.firstStrings(sets.subtract(inSecond, inFirst), 1).front();
      for (Symbol& token : gained)
        token = static_cast<Symbol>(std::ranges::find(letters, token) - letters.begin());
      result_.difference = {1, gained};
      return;
    }
  }

  void compareSamples(size_t maxLength) {
    std::vector<Difference> candidates;
    for (size_t side : {0, 1}) {
      for (const Symbols& sample : samplesOf(grammarOn(side))) {
        if (std::ssize(sample) > result_.clearedLength && sample.size() <= maxLength)
          candidates.push_back({side, sample});
      }
    }
    std::ranges::stable_sort(candidates, {}, [](const auto& each) { return each.tokens.size(); });
    try {
      for (const Difference& candidate : candidates) {
        if (!otherAccepts(candidate)) {
          result_.difference = candidate;
          return;
        }
        if (counted_.insert(inFirstsTerminals(candidate)).second) ++result_.longerSamples;
      }
    } catch (const LimitExceeded&) {
      return;  // The count of samples says how far this came.
    }
  }

  Symbols translated(const Difference& sentence) const {
    Symbols tokens = sentence.tokens;
    for (Symbol& token : tokens) token = namesakes_[sentence.owner][token];
    return tokens;
  }

  Symbols inFirstsTerminals(const Difference& sentence) const {
    return sentence.owner == 0 ? sentence.tokens : translated(sentence);
  }

  bool otherAccepts(const Difference& sentence) {
    Parse parsed = parseEarley(grammarOn(1 - sentence.owner), translated(sentence));
    if (!parsed.tree) return false;
    for (const auto& set : std::get<EarleyChart>(parsed.working).sets) parsing_.spend(set.size());
    return true;
  }

  Comparison result_;
  std::array<Symbols, 2> namesakes_;
  std::set<Symbols> counted_;
  Budget parsing_{limits::kEarleyWork};
};

}  // namespace

Comparison compare(const Grammar& first, const Grammar& second, std::optional<int> maxLength) {
  return Comparer(first, second).run(maxLength);
}

}  // namespace spl::grammar
