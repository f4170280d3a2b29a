#include "grammar/drawing/graphviz.h"

#include "grammar/core/limits.h"
#include "support/escape.h"
#include "support/process.h"
#include "support/unicode.h"

namespace spl::grammar {
namespace {

constexpr std::chrono::seconds kLayoutTime(30);
constexpr std::string_view kFonts = R"(  graph [fontname="Courier"];
  node [fontname="Courier", fontsize=12];
  edge [fontname="Courier", fontsize=12];
)";

// Untangling and curving more edges than this can take Graphviz minutes.
constexpr size_t kMostCurvedEdges = 200;
constexpr std::string_view kQuickLayout = "  nslimit=0.1;\n  mclimit=0.1;\n  splines=line;\n";

size_t transitionCount(const LrTable& table) {
  size_t count = 0;
  for (const LrState& state : table.automaton().states) count += state.transitions.size();
  return count;
}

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

std::string layOut(std::string_view dot) {
  if (!hasGraphviz()) {
    throw Failure(ExitStatus::BadEnvironment,
                  "SVG needs Graphviz, and `dot` is not on the PATH\nhelp: install the package "
                  "graphviz, or use --format=dot");
  }
  ProcessResult result = runProcess({"dot", "-Tsvg"}, dot, kLayoutTime);
  if (result.timedOut) throw LimitExceeded({"Graphviz", kLayoutTime.count(), "seconds"});
  if (result.status != 0 || result.output.find("<svg") == std::string::npos) {
    throw Failure(ExitStatus::BadEnvironment,
                  fmt::format("Graphviz failed with status {}: {}", result.status,
                              printable(result.errors.substr(0, result.errors.find('\n')))));
  }
  return std::move(result.output);
}

}  // namespace

std::string automatonDot(const Grammar& grammar, const LrTable& table) {
  std::string dot = fmt::format(
      "digraph automaton {{\n{}  rankdir=LR;\n  node [shape=box, style=rounded];\n", kFonts);
  if (transitionCount(table) > kMostCurvedEdges) dot += kQuickLayout;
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

std::string automatonSvg(const Grammar& grammar, const LrTable& table) {
  enforce(limits::kDrawnStates, table.stateCount());
  enforce(limits::kDrawnEdges, transitionCount(table));
  return layOut(automatonDot(grammar, table));
}

std::string treesSvg(const Grammar& grammar, const std::vector<const ParseTree*>& trees) {
  for (const ParseTree* tree : trees) enforce(limits::kDrawnNodes, tree->nodes().size());
  return layOut(treesDot(grammar, trees));
}

bool hasGraphviz() { return findOnPath("dot").has_value(); }

}  // namespace spl::grammar
