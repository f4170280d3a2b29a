// Left recursion (A derives A α) and cycles (A derives A).
#pragma once

#include <string>
#include <vector>

#include "grammar/core/grammar.h"

namespace spl::grammar {

// A way from a nonterminal back to itself. Each dot is before the next item's left side.
using Loop = std::vector<Item>;

// A graph on the nonterminals, with an edge from A to B for each A -> α B β where α is nullable.
// For Edges::WholeString, β must be nullable too.
class DerivationGraph {
 public:
  enum class Edges { LeftCorner, WholeString };

  // The grammar must outlive the graph.
  DerivationGraph(const Grammar& grammar, Edges kind);

  bool isOnLoop(Symbol nonterminal) const { return isOnLoop_[nonterminal]; }

  // Nonterminals that reach each other have the same rank; otherwise edges lead to lower ranks.
  int rank(Symbol nonterminal) const { return ranks_[nonterminal]; }

  // Shortest loops, enough to pass through every nonterminal that is on one.
  std::vector<Loop> loops() const;

 private:
  void addEdges(int production, const std::vector<bool>& nullable, Edges kind);
  Symbols finishingOrder() const;
  void findRanks();
  Loop shortestLoop(Symbol origin) const;

  const Grammar& grammar_;
  std::vector<std::vector<Item>> edges_;
  std::vector<int> ranks_;
  std::vector<bool> isOnLoop_;
};

std::vector<Loop> findLeftRecursion(const Grammar& grammar);
std::vector<Loop> findCycles(const Grammar& grammar);

// "direct", "indirect", or "hidden" if a nullable symbol stands in front.
std::string_view kindOf(const Loop& loop);

// "S -> A a, then A -> S d".
std::string loopText(const Grammar& grammar, const Loop& loop);

}  // namespace spl::grammar
