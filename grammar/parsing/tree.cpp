#include "grammar/parsing/tree.h"

namespace spl::grammar {

ParseTree::ParseTree(const Grammar& grammar, const Derivation& derivation, Side side)
    : nodes_{{grammar.start()}} {
  std::vector<int> pending = {0};
  for (int production : derivation) {
    while (grammar.isTerminal(nodes_[pending.back()].symbol)) pending.pop_back();
    int parent = pending.back();
    pending.pop_back();
    const Symbols& right = grammar.right(production);
    nodes_[parent] = {grammar.left(production), production, static_cast<int>(nodes_.size()),
                      static_cast<int>(right.size())};
    for (Symbol symbol : right) nodes_.push_back({symbol});
    pushChildren(parent, side, pending);
  }
}

// The child to expand first goes on top.
void ParseTree::pushChildren(int node, Side side, std::vector<int>& pending) const {
  size_t before = pending.size();
  for (int child : nodes_[node].children()) pending.push_back(child);
  if (side == Side::Leftmost) std::reverse(pending.begin() + before, pending.end());
}

Derivation ParseTree::derivation(Side side) const {
  Derivation productions;
  for (std::vector<int> pending = {0}; !pending.empty();) {
    int node = pending.back();
    pending.pop_back();
    if (nodes_[node].production != kLeaf) productions.push_back(nodes_[node].production);
    pushChildren(node, side, pending);
  }
  return productions;
}

void forEachForm(const Grammar& grammar, const Derivation& derivation, Side side,
                 const std::function<void(const Symbols& form, size_t at, int production)>& visit) {
  Symbols form = {grammar.start()};
  for (int production : derivation) {
    size_t at = side == Side::Leftmost ? 0 : form.size() - 1;
    while (grammar.isTerminal(form[at])) side == Side::Leftmost ? ++at : --at;
    const Symbols& right = grammar.right(production);
    form.insert(form.erase(form.begin() + at), right.begin(), right.end());
    visit(form, at, production);
  }
}

}  // namespace spl::grammar
