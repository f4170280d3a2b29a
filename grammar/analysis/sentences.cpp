#include "grammar/analysis/sentences.h"

#include <algorithm>
#include <iterator>
#include <random>
#include <set>

namespace spl::grammar {
namespace {

class RandomDeriver {
 public:
  RandomDeriver(const Grammar& grammar, uint32_t seed)
      : grammar_(grammar), shortest_(grammar), random_(seed) {}

  Length leastLength() const { return shortest_.length(grammar_.start()); }

  // Expands nonterminals in random order, or else the leftmost would use up all the room.
  Symbols derive(Length maxLength) {
    constexpr int kMostSteps = 2'000;  // Steps that add no token could go on for ever.
    Length room = static_cast<Length>(below(static_cast<size_t>(maxLength - leastLength()) + 1));
    Symbols form = {grammar_.start()};
    for (int step = 0; step < kMostSteps; ++step) {
      std::vector<size_t> open;
      for (size_t i = 0; i < form.size(); ++i) {
        if (!grammar_.isTerminal(form[i])) open.push_back(i);
      }
      budget_.spend(form.size() + 1);
      if (open.empty() || open.size() > 2 * kLongestSearch) break;
      auto place = form.begin() + static_cast<std::ptrdiff_t>(open[below(open.size())]);
      int production = choose(*place, room);
      room -= growthBy(production);
      const Symbols& right = grammar_.right(production);
      form.insert(form.erase(place), right.begin(), right.end());
    }
    return shortest_.yield(form);
  }

 private:
  // The standard fixes the generator's numbers, but not those of its distributions.
  size_t below(size_t bound) { return random_() % bound; }

  Length growthBy(int production) const {
    return shortest_.length(grammar_.right(production)) -
           shortest_.length(grammar_.left(production));
  }

  int choose(Symbol nonterminal, Length room) {
    std::vector<int> fitting;
    budget_.spend(grammar_.productionsOf(nonterminal).size());
    std::ranges::copy_if(grammar_.productionsOf(nonterminal), std::back_inserter(fitting),
                         [&](int production) { return growthBy(production) <= room; });
    return fitting[below(fitting.size())];
  }

  const Grammar& grammar_;
  Shortest shortest_;
  std::mt19937 random_;
  Budget budget_{limits::kRandomSentences};
};

}  // namespace

SentenceList shortestSentences(const Grammar& grammar, size_t count, int maxLength) {
  SentenceList list;
  StringSets sets(limits::kLanguageSearch);
  Language language(grammar, sets);
  int length = 0;
  try {
    for (; length <= maxLength && list.sentences.size() < count; ++length) {
      // One more than is needed tells whether any was left out.
      std::ranges::move(sets.firstStrings(language.next(), count + 1 - list.sentences.size()),
                        std::back_inserter(list.sentences));
    }
  } catch (const LimitExceeded& limit) {
    list.limit = limit.what();
  }
  list.isWholeLanguage = list.sentences.size() <= count && endsBy(grammar, length - 1);
  list.sentences.resize(std::min(list.sentences.size(), count));
  return list;
}

SentenceList randomSentences(const Grammar& grammar, size_t count, int maxLength, uint32_t seed) {
  constexpr int kMostRepeatsInARow = 500;
  SentenceList list;
  RandomDeriver deriver(grammar, seed);
  if (deriver.leastLength() > maxLength) return list;
  std::set<Symbols> seen;
  try {
    for (int repeats = 0; list.sentences.size() < count && repeats < kMostRepeatsInARow;) {
      auto [sentence, isNew] = seen.insert(deriver.derive(maxLength));
      if (isNew) list.sentences.push_back(*sentence);
      repeats = isNew ? 0 : repeats + 1;
    }
  } catch (const LimitExceeded& limit) {
    list.limit = limit.what();
  }
  return list;
}

}  // namespace spl::grammar
