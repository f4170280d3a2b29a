#include "grammar/parsing/ambiguity.h"

#include "grammar/analysis/language.h"
#include "grammar/parsing/parse.h"
#include "grammar/parsing/rival_parses.h"
#include "grammar/tables/classes.h"

namespace spl::grammar {
namespace {

// Sets the proof if the grammar is in a class of unambiguous ones, or else may return a sentence.
std::optional<Symbols> consultTables(const Grammar& given, Ambiguity& result) {
  const Grammar& grammar = given.forLr();
  Sets sets(grammar);
  std::optional<Symbols> sentence;
  auto proves = [&](Method method) {
    if (membership(grammar, sets, method).isMember == true) result.proof = method;
    return result.proof.has_value();
  };
  if (proves(Method::Ll1)) return sentence;
  try {
    LrTable table(grammar, sets, Method::Lalr);
    if (table.conflictCount() == 0 && table.settlements().empty()) result.proof = Method::Lalr;
    if (!result.proof) sentence = findSentenceFromConflicts(grammar, sets, table);
  } catch (const LimitExceeded&) {
    return sentence;  // LR(1) would be larger still.
  }
  if (!result.proof && !sentence) proves(Method::Lr1);
  return sentence;
}

std::optional<Symbols> tryAllSentences(const Grammar& grammar, int maxLength, Ambiguity& result) {
  StringSets sets(limits::kLanguageSearch);
  Language language(grammar, sets);
  language.watchForAmbiguity();
  try {
    for (; result.clearedLength < maxLength; ++result.clearedLength) {
      language.next();
      if (language.ambiguousSentence()) break;
    }
  } catch (const LimitExceeded& limit) {
    if (result.clearedLength < 0) throw;
    result.limit = limit.what();
  }
  return language.ambiguousSentence();
}

}  // namespace

Ambiguity findAmbiguity(const Grammar& grammar, std::optional<int> maxLength) {
  Ambiguity result;
  int length = maxLength.value_or(kDefaultAmbiguityLength);
  std::optional<Symbols> sentence = consultTables(grammar, result);
  if (result.proof) return {.clearedLength = length, .proof = result.proof};
  if (sentence && maxLength && std::ssize(*sentence) > *maxLength) sentence.reset();
  if (sentence) length = std::min(static_cast<int>(sentence->size()), kLongestSearch);
  if (std::optional<Symbols> shortest = tryAllSentences(grammar, length, result))
    sentence = shortest;
  if (!sentence) return result;
  Parse trees = parseEarley(grammar, *sentence);
  result.found = {*sentence, trees.tree.value(), trees.secondTree.value()};
  return result;
}

}  // namespace spl::grammar
