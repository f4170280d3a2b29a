#include "grammar/parsing/ambiguity.h"

#include <bitset>

#include "grammar/analysis/recursion.h"
#include "grammar/analysis/shortest.h"
#include "grammar/parsing/parse.h"
#include "grammar/tables/classes.h"

namespace spl::grammar {
namespace {

// Strings of one length, end to end.
struct StringBatch {
  size_t count = 0;
  std::u16string tokens;

  std::u16string_view operator[](size_t i) const {
    size_t length = tokens.size() / count;
    return std::u16string_view(tokens).substr(i * length, length);
  }
};
static_assert(limits::kDistinctSymbols.most < 0xFFFF);

// A sentence has two trees just if some nonterminal derives part of it in two ways. So for
// sentences of n tokens, each nonterminal lists what it derives of length n less its shortest
// context, once for each way, until a string turns up twice.
class AmbiguitySearch {
 public:
  explicit AmbiguitySearch(const Grammar& grammar)
      : grammar_(grammar),
        shortest_(grammar),
        cycles_(grammar, DerivationGraph::Edges::WholeString),
        strings_(grammar.symbols().size()) {
    for (Symbol terminal : grammar.terminals()) {
      strings_[terminal] = {{}, {1, {static_cast<char16_t>(terminal)}}};
    }
    std::ranges::copy_if(grammar.nonterminals(), std::back_inserter(order_),
                         [&](Symbol symbol) { return shortest_.isUseful(symbol); });
    // Shorter strings first; at equal length, B before an A that derives B.
    std::ranges::sort(order_, {}, [&](Symbol symbol) {
      return std::tuple(-shortest_.contextLength(symbol), cycles_.rank(symbol), symbol);
    });
  }

  // To be called with 0, 1, 2 and so on.
  std::optional<Symbols> searchSentencesOf(Length total) {
    for (Symbol symbol : order_) {
      Length length = total - shortest_.contextLength(symbol);
      if (length < 0) continue;
      if (cycles_.isOnLoop(symbol) && length == shortest_.length(symbol)) {
        return shortest_.sentenceAround(symbol, {&symbol, 1});  // A cycle gives endless trees.
      }
      StringBatch batch;
      for (int production : grammar_.productionsOf(symbol)) {
        appendYields(grammar_.right(production), length, batch);
      }
      if (std::optional<Symbols> twice = repeatedString(batch)) {
        return shortest_.sentenceAround(symbol, *twice);
      }
      strings_[symbol].push_back(std::move(batch));
    }
    return std::nullopt;
  }

 private:
  using Lengths = std::bitset<kLongestAmbiguityLength + 1>;

  // Element i has the lengths that right[i] onwards is known to derive.
  std::vector<Lengths> suffixLengths(const Symbols& right) {
    std::vector<Lengths> lengths(right.size() + 1);
    lengths.back().set(0);
    for (size_t i = right.size(); i-- > 0;) {
      const std::vector<StringBatch>& known = strings_[right[i]];
      budget_.spend(known.size());
      for (size_t length = 0; length < known.size(); ++length) {
        if (known[length].count > 0) lengths[i] |= lengths[i + 1] << length;
      }
    }
    return lengths;
  }

  // Builds only prefixes that can be completed to `total` tokens.
  void appendYields(const Symbols& right, size_t total, StringBatch& result) {
    std::vector<Lengths> possible = suffixLengths(right);
    if (!possible.front()[total]) return;
    std::vector<StringBatch> prefixes(total + 1);  // by length
    prefixes.front().count = 1;
    for (size_t i = 0; i < right.size(); ++i) {
      std::vector<StringBatch> longer(total + 1);
      const std::vector<StringBatch>& known = strings_[right[i]];
      for (size_t used = 0; used <= total; ++used) {
        for (size_t more = 0; more < known.size() && used + more <= total; ++more) {
          if (!possible[i + 1][total - used - more]) continue;
          appendPairs(prefixes[used], known[more], longer[used + more]);
        }
      }
      prefixes = std::move(longer);
    }
    result.count += prefixes.back().count;
    result.tokens += prefixes.back().tokens;
  }

  void appendPairs(const StringBatch& fronts, const StringBatch& backs, StringBatch& result) {
    budget_.spend(1 + fronts.tokens.size() * backs.count + backs.tokens.size() * fronts.count);
    for (size_t front = 0; front < fronts.count; ++front) {
      for (size_t back = 0; back < backs.count; ++back) {
        result.tokens.append(fronts[front]).append(backs[back]);
      }
    }
    result.count += fronts.count * backs.count;
  }

  static std::optional<Symbols> repeatedString(const StringBatch& batch) {
    std::vector<std::u16string_view> sorted(batch.count);
    for (size_t i = 0; i < batch.count; ++i) sorted[i] = batch[i];
    std::ranges::sort(sorted);
    auto twice = std::ranges::adjacent_find(sorted);
    if (twice == sorted.end()) return std::nullopt;
    return Symbols(twice->begin(), twice->end());
  }

  const Grammar& grammar_;
  Shortest shortest_;
  DerivationGraph cycles_;
  Symbols order_;
  std::vector<std::vector<StringBatch>> strings_;  // by symbol, then by length
  Budget budget_{limits::kAmbiguitySearch};
};

std::optional<Method> findUnambiguousClass(const Grammar& grammar) {
  Sets sets(grammar);
  for (Method method : {Method::Ll1, Method::Lalr, Method::Lr1}) {
    if (membership(grammar, sets, method).isMember == true) return method;
  }
  return std::nullopt;
}

}  // namespace

Ambiguity findAmbiguity(const Grammar& grammar, int maxLength) {
  if (std::optional<Method> proof = findUnambiguousClass(grammar)) {
    return {.clearedLength = maxLength, .proof = proof};
  }
  Ambiguity result;
  AmbiguitySearch search(grammar);
  try {
    for (; result.clearedLength < maxLength; ++result.clearedLength) {
      std::optional<Symbols> sentence = search.searchSentencesOf(result.clearedLength + 1);
      if (!sentence) continue;
      Parse trees = parseEarley(grammar, *sentence);
      result.found = {*sentence, trees.tree.value(), trees.secondTree.value()};
      break;
    }
  } catch (const LimitExceeded& limit) {
    if (result.clearedLength < 0) throw;
    result.limit = limit.what();
  }
  return result;
}

}  // namespace spl::grammar
