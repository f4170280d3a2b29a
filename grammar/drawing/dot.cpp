#include "grammar/drawing/dot.h"

#include <fmt/format.h>

#include "grammar/core/limits.h"
#include "support/escape.h"

namespace spl::grammar {
namespace {

constexpr std::string_view kFonts = R"(  graph [fontname="Courier"];
  node [fontname="Courier", fontsize=12];
  edge [fontname="Courier", fontsize=12];
)";

// Untangling and curving more edges than this can take Graphviz minutes.
constexpr size_t kMostCurvedEdges = 200;
constexpr std::string_view kQuickLayout = "  nslimit=0.1;\n  mclimit=0.1;\n  splines=line;\n";

// Graphviz limits the length of one string, but not of a sum of them.
std::string stateLabel(const Grammar& grammar, const LrTable& table, int number) {
  const LrState& state = table.state(number);
  std::string label = fmt::format(R"("{}\n")", number);
  for (auto [item, slot] : state.items) {
    std::string line = grammar.itemText(item);
    if (table.automaton().hasLookaheads()) {
      line += "  [" + grammar.setText(table.automaton().lookaheads[slot]) + "]";
    }
    label += " +\n    " + dotString(line) + R"( + "\l")";
  }
  return label;
}

std::string treeStatements(const Grammar& grammar, const ParseTree& tree, size_t id) {
  std::string dot;
  for (size_t i = 0; i < tree.nodes().size(); ++i) {
    const ParseTree::Node& node = tree.nodes()[i];
    bool isToken = node.production == ParseTree::kLeaf;
    dot +=
        fmt::format("    t{}_{} [label={}{}];\n", id, i, dotString(grammar.label(node.symbol)),
                    isToken ? R"(, shape=box, style="rounded,filled", fillcolor="#ddf4ff")" : "");
    for (int child : node.children())
      dot += fmt::format("    t{0}_{1} -> t{0}_{2};\n", id, i, child);
    if (isToken || node.childCount > 0) continue;
    dot += fmt::format("    t{0}_{1}e [label=\"{2}\"];\n    t{0}_{1} -> t{0}_{1}e;\n", id, i,
                       kEpsilon);
  }
  return dot;
}

}  // namespace

std::string automatonDot(const Grammar& grammar, const LrTable& table) {
  std::string dot = fmt::format(
      "digraph automaton {{\n{}  rankdir=LR;\n  node [shape=box, style=rounded];\n", kFonts);
  if (table.automaton().transitionCount() > kMostCurvedEdges) dot += kQuickLayout;
  for (int number = 0; number < table.stateCount(); ++number) {
    dot += fmt::format("  s{} [label={}{}];\n", number, stateLabel(grammar, table, number),
                       table.hasConflict(number) ? R"(, color="#cf222e", penwidth=2.5)" : "");
    for (auto [symbol, target] : table.state(number).transitions) {
      dot += fmt::format("  s{} -> s{} [label={}];\n", number, target,
                         dotString(grammar.label(symbol)));
    }
    enforce(limits::kOutput, dot.size());
  }
  return dot + "}\n";
}

std::string treesDot(const Grammar& grammar, const std::vector<const ParseTree*>& trees) {
  std::string dot = fmt::format(
      "digraph trees {{\n{}  ordering=out;\n  ranksep=0.3;\n  splines=line;\n  color=gray;\n"
      "  node [shape=plaintext, width=0.3, height=0.3];\n  edge [arrowhead=none];\n",
      kFonts);
  for (size_t id = 0; id < trees.size(); ++id) {
    // Graphviz frames a subgraph whose name begins with "cluster".
    dot += fmt::format("  subgraph {}{} {{\n{}  }}\n", trees.size() > 1 ? "cluster" : "tree",
                       id + 1, treeStatements(grammar, *trees[id], id + 1));
  }
  return dot + "}\n";
}

}  // namespace spl::grammar
