// Automata and trees as DOT, and Graphviz's layout of them.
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

// These refuse what would take Graphviz too long. They throw Failure if it is missing or fails.
std::string automatonSvg(const Grammar& grammar, const LrTable& table);
std::string treesSvg(const Grammar& grammar, const std::vector<const ParseTree*>& trees);

bool hasGraphviz();

}  // namespace spl::grammar
