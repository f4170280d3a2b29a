// One step of `spl grammar parse`. A step is a row of its trace or chart.
#include <fmt/format.h>

#include "grammar/drawing/graphviz.h"
#include "grammar/views/parse_view.h"
#include "playground/core/workbench.h"

namespace spl::playground {
namespace {

using namespace grammar;

// The nodes in the order in which a parser comes to know them: from the top as it expands, or
// from the bottom as it shifts and reduces.
std::vector<int> nodesInOrder(const ParseTree& tree, bool isBottomUp) {
  std::vector<int> order;
  for (std::vector<int> waiting = {0}; !waiting.empty();) {
    order.push_back(waiting.back());
    waiting.pop_back();
    auto children = tree.nodes()[order.back()].children();
    if (isBottomUp) {
      std::ranges::copy(children, std::back_inserter(waiting));
    } else {
      std::ranges::copy(std::views::reverse(children), std::back_inserter(waiting));
    }
  }
  if (isBottomUp) std::ranges::reverse(order);
  return order;
}

// The names that treesDot gives to a node of its first tree, and to the ε below one.
std::string dotName(int node) { return fmt::format("t1_{}", node); }
std::string emptyLeafName(int node) { return dotName(node) + "e"; }

// Each move of a table-driven parser but its last deals with one node. A chart, or a parser that
// backtracks, has its tree only at the end.
void hideWhatIsToCome(const ParsedInput& input, size_t step, Json& picture) {
  const ParseTree& tree = *input.result.tree;
  bool isTableDriven = input.method < Method::Backtrack;
  bool isBottomUp = input.method != Method::Ll1;
  std::vector<int> order = nodesInOrder(tree, isBottomUp);
  size_t done = isTableDriven ? step + 1 : 0;
  if (done > 0 && done <= order.size()) picture["active"].push_back(dotName(order[done - 1]));
  for (int node : order | std::views::drop(done)) {
    picture["pending"].push_back(emptyLeafName(node));
    if (isBottomUp) picture["pending"].push_back(dotName(node));
    for (int child : tree.nodes()[node].children())
      if (!isBottomUp) picture["pending"].push_back(dotName(child));
  }
}

std::string outcomeHtml(const ParsedInput& input) {
  return htmlOf([&](Document& part) {
    showParse(input, {.trace = false, .derivations = false, .tree = false}, part);
    std::string help = input.result.tree ? "" : rejectionDiagnostic(input).help;
    if (!help.empty()) part.paragraph("help: " + help);
  });
}

std::string derivationsHtml(const Grammar& rules, const ParseTree& tree) {
  return htmlOf([&](Document& part) {
    part.heading("Derivations");
    for (Side side : {Side::Leftmost, Side::Rightmost}) showDerivation(rules, tree, side, part);
  });
}

}  // namespace

Json showParseStep(const Request& request) {
  Definition definition = readDefinition(request);
  SourceFile tokens("input", request["sentence"]);
  ParsedInput input(definition.grammar, tokens, methodNamed(request["parser"]),
                    preferenceOf(request));
  size_t steps = 1;
  std::string trace = htmlOf([&](Document& part) {
    showWorking(input, part);
    steps = std::max(steps, std::get<Table>(part.blocks().back()).rows.size());
  });
  size_t step = request.isSet("move") ? std::min(request.number("move"), steps - 1) : steps - 1;
  bool isLast = step + 1 == steps;

  Json picture = {{"html", ""}};
  std::string derivations;
  if (const std::optional<ParseTree>& tree = input.result.tree) {
    const Grammar& rules = input.result.treeGrammar(input.grammar);
    picture["html"] = htmlOf([&](Document& part) { part.picture(treesSvg(rules, {&*tree})); });
    if (!isLast) hideWhatIsToCome(input, step, picture);
    if (isLast) derivations = derivationsHtml(rules, *tree);
  }
  return {{"step", step},   {"steps", steps},     {"outcome", outcomeHtml(input)},
          {"trace", trace}, {"picture", picture}, {"derivations", derivations}};
}

}  // namespace spl::playground
