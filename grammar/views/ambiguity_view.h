// What `spl grammar ambiguity` shows.
#pragma once

#include "grammar/parsing/ambiguity.h"
#include "grammar/views/tree_view.h"

namespace spl::grammar {

std::string ambiguityVerdict(const Grammar& grammar, const Ambiguity& ambiguity);
void showAmbiguity(const Grammar& grammar, const Ambiguity& ambiguity, Document& document,
                   const TreeShower& showTree = showTreeAsText);
std::string ambiguityJson(const Grammar& grammar, const Ambiguity& ambiguity);

}  // namespace spl::grammar
