#include "grammar/views/ambiguity_view.h"

namespace spl::grammar {

std::string ambiguityVerdict(const Grammar& grammar, const Ambiguity& ambiguity) {
  if (ambiguity.found) {
    return fmt::format("The grammar is ambiguous. A {}sentence with two trees: {}",
                       ambiguity.isShortest() ? "shortest " : "",
                       grammar.symbols().labelsOrEpsilon(ambiguity.found->tokens));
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
  if (!ambiguity.isShortest()) {
    document.paragraph(fmt::format("There is none up to length {}, so there may be a shorter one.",
                                   ambiguity.clearedLength));
  }
  if (grammar.hasPrecedence()) {
    document.paragraph(
        "This is about the rules alone. `spl grammar table --method=lalr` shows "
        "whether precedence settles it.");
  }
  for (const ParseTree* tree : {&ambiguity.found->first, &ambiguity.found->second}) {
    document.heading(tree == &ambiguity.found->first ? "First tree" : "Second tree");
    showTree(grammar, *tree, document);
    showDerivation(grammar, *tree, Side::Leftmost, document);
  }
}

}  // namespace spl::grammar
