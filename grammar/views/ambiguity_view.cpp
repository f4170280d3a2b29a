#include "grammar/views/ambiguity_view.h"

namespace spl::grammar {

std::string ambiguityVerdict(const Grammar& grammar, const Ambiguity& ambiguity) {
  if (ambiguity.found) {
    return "The grammar is ambiguous. A shortest sentence with two trees: " +
           grammar.symbols().labelsOrEpsilon(ambiguity.found->tokens);
  }
  std::string none =
      fmt::format("Sentences with two trees: none up to length {}", ambiguity.clearedLength);
  if (ambiguity.proof) {
    return fmt::format("{}, and none longer, since the grammar is {}.", none,
                       titleOf(*ambiguity.proof));
  }
  if (ambiguity.limit) none += ", after which " + *ambiguity.limit;
  return none + ". There may be a longer one.";
}

void showAmbiguity(const Grammar& grammar, const Ambiguity& ambiguity, Document& document,
                   const TreeShower& showTree) {
  document.paragraph(ambiguityVerdict(grammar, ambiguity));
  if (!ambiguity.found) return;
  for (const ParseTree* tree : {&ambiguity.found->first, &ambiguity.found->second}) {
    document.heading(tree == &ambiguity.found->first ? "First tree" : "Second tree");
    showTree(grammar, *tree, document);
    showDerivation(grammar, *tree, Side::Leftmost, document);
  }
}

}  // namespace spl::grammar
