#include "grammar/parsing/ambiguity.h"

#include "grammar/analysis/language.h"
#include "grammar/parsing/parse.h"
#include "grammar/tables/classes.h"

namespace spl::grammar {
namespace {

std::optional<Method> findUnambiguousClass(const Grammar& grammar) {
  Sets sets(grammar);
  for (Method method : {Method::Ll1, Method::Lalr, Method::Lr1}) {
    if (membership(grammar, sets, method).isMember == true) return method;
  }
  return std::nullopt;
}

}  // namespace

Ambiguity findAmbiguity(const Grammar& grammar, std::optional<int> longest) {
  int maxLength = longest.value_or(kDefaultAmbiguityLength);
  if (std::optional<Method> proof = findUnambiguousClass(grammar)) {
    return {.clearedLength = maxLength, .proof = proof};
  }
  Ambiguity result;
  StringSets sets(limits::kLanguageSearch);
  Language language(grammar, sets);
  language.watchForAmbiguity();
  try {
    for (; result.clearedLength < maxLength; ++result.clearedLength) {
      language.next();
      const std::optional<Symbols>& sentence = language.ambiguousSentence();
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
