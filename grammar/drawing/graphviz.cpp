#include "grammar/drawing/graphviz.h"

#include "grammar/core/limits.h"
#include "support/process.h"
#include "support/unicode.h"

namespace spl::grammar {
namespace {

constexpr std::chrono::seconds kLayoutTime(30);

std::string layOut(std::string_view dot) {
  if (!hasGraphviz()) {
    throw Failure(ExitStatus::BadEnvironment,
                  "SVG needs Graphviz, and `dot` is not on the PATH\nhelp: install it (`apt "
                  "install graphviz`; on Windows `winget install Graphviz.Graphviz`, then add its "
                  "bin folder to the PATH), or use --format=dot");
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

std::string automatonSvg(const Grammar& grammar, const LrTable& table) {
  enforce(limits::kDrawnStates, table.stateCount());
  enforce(limits::kDrawnEdges, table.automaton().transitionCount());
  return layOut(automatonDot(grammar, table));
}

std::string treesSvg(const Grammar& grammar, const std::vector<const ParseTree*>& trees) {
  for (const ParseTree* tree : trees) enforce(limits::kDrawnNodes, tree->nodes().size());
  return layOut(treesDot(grammar, trees));
}

bool hasGraphviz() { return findOnPath("dot").has_value(); }

}  // namespace spl::grammar
