// Parse trees, and the derivations that they stand for.
#pragma once

#include <functional>
#include <vector>

#include "grammar/core/grammar.h"

namespace spl::grammar {

enum class Side { Leftmost, Rightmost };

// The productions applied, in order, starting from the start symbol.
using Derivation = std::vector<int>;

// Flat, so that no pass over a deep tree needs a deep stack. The root is node 0.
class ParseTree {
 public:
  static constexpr int kLeaf = -1;
  struct Node {
    Symbol symbol;
    int production = kLeaf;
    int firstChild = 0;
    int childCount = 0;

    auto children() const { return std::views::iota(firstChild, firstChild + childCount); }
  };

  ParseTree(const Grammar& grammar, const Derivation& derivation, Side side);

  const std::vector<Node>& nodes() const { return nodes_; }
  Derivation derivation(Side side) const;

 private:
  void pushChildren(int node, Side side, std::vector<int>& pending) const;

  std::vector<Node> nodes_;
};

// Calls `visit` after each step, with the sentential form and where the new right side starts in
// it.
void forEachForm(const Grammar& grammar, const Derivation& derivation, Side side,
                 const std::function<void(const Symbols& form, size_t at, int production)>& visit);

}  // namespace spl::grammar
