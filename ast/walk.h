// Visits the tree from the top down, as printing needs, without recursion.
#pragma once

#include "ast/tree.h"

namespace spl {

struct Visit {
  const Node& node;
  size_t id;      // unique, from 1
  size_t parent;  // its id, or 0 for a statement
  size_t depth;   // 0 for a statement
  bool isFirstChild;
  bool isLastChild;
};

class TreeVisitor {
 public:
  virtual void enter(const Visit& visit) = 0;
  virtual void leave(const Visit& /*visit*/) {}

 protected:
  ~TreeVisitor() = default;
};

// A WriteItem is passed over: its expression is visited as the child of the Write.
void walkTopDown(const Tree& tree, TreeVisitor& visitor);

}  // namespace spl
