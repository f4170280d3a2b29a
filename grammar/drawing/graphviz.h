// Automata and trees as Graphviz lays them out.
#pragma once

#include <string>
#include <vector>

#include "grammar/drawing/dot.h"

namespace spl::grammar {

// These refuse what would take Graphviz too long. They throw Failure if it is missing or fails.
std::string automatonSvg(const Grammar& grammar, const LrTable& table);
std::string treesSvg(const Grammar& grammar, const std::vector<const ParseTree*>& trees);

bool hasGraphviz();

}  // namespace spl::grammar
