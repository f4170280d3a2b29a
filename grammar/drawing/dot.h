// Automata and trees as DOT text.
#pragma once

#include <string>
#include <vector>

#include "grammar/parsing/tree.h"
#include "grammar/tables/lr_table.h"

namespace spl::grammar {

// States with a conflict are red.
std::string automatonDot(const Grammar& grammar, const LrTable& table);

// Several trees stand side by side.
std::string treesDot(const Grammar& grammar, const std::vector<const ParseTree*>& trees);

}  // namespace spl::grammar
