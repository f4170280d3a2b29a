// Trees and derivations, for `parse` and `ambiguity`.
#pragma once

#include <functional>

#include "grammar/document/document.h"
#include "grammar/parsing/tree.h"

namespace spl::grammar {

// Puts a tree in a document: as text, or in the report as a picture.
using TreeShower = std::function<void(const Grammar&, const ParseTree&, Document&)>;

void showTreeAsText(const Grammar& grammar, const ParseTree& tree, Document& document);

// Marks the right side that each step brings in. In a rightmost derivation that is the handle.
void showDerivation(const Grammar& grammar, const ParseTree& tree, Side side, Document& document);

}  // namespace spl::grammar
