#include "ast/walk.h"

#include <vector>

namespace spl {
namespace {

// Walks one statement, whose nodes are nodes[begin] to nodes[root].
class StatementWalker {
 public:
  StatementWalker(std::span<const Node> nodes, TreeVisitor& visitor)
      : nodes_(nodes), visitor_(visitor) {}

  void walk(uint32_t begin, uint32_t root) {
    findSubtrees(begin, root);
    steps_.push_back({root, 0, 0, begin == 0, root + 1 == nodes_.size()});
    while (!steps_.empty()) {
      Step step = steps_.back();
      Visit visit = {nodes_[step.index], step.index + 1, step.parent,
                     step.depth,         step.isFirst,   step.isLast};
      if (step.isEntered) {
        steps_.pop_back();
        visitor_.leave(visit);
      } else {
        steps_.back().isEntered = true;
        visitor_.enter(visit);
        scheduleChildren(step);
      }
    }
  }

 private:
  struct Step {
    uint32_t index;
    uint32_t parent;
    uint32_t depth;
    bool isFirst;
    bool isLast;
    bool isEntered = false;
  };

  uint32_t startOf(uint32_t index) const { return starts_[index - begin_]; }

  // A node's last child stands just before it, and each earlier child just before the next's start.
  void findSubtrees(uint32_t begin, uint32_t root) {
    begin_ = begin;
    starts_.clear();
    for (uint32_t i = begin; i < root; ++i) {
      switch (nodes_[i].kind) {
        case NodeKind::Number:
        case NodeKind::Variable:
        case NodeKind::ReadItem: starts_.push_back(i); break;
        case NodeKind::WriteItem: starts_.push_back(startOf(i - 1)); break;
        default: starts_.push_back(startOf(startOf(i - 1) - 1));
      }
    }
    starts_.push_back(begin);
  }

  void scheduleChildren(const Step& parent) {
    uint32_t start = startOf(parent.index);
    for (uint32_t end = parent.index; end > start; end = startOf(end - 1)) {
      uint32_t child = nodes_[end - 1].kind == NodeKind::WriteItem ? end - 2 : end - 1;
      steps_.push_back({child, parent.index + 1, parent.depth + 1, startOf(child) == start,
                        end == parent.index});
    }
  }

  std::span<const Node> nodes_;
  TreeVisitor& visitor_;
  uint32_t begin_ = 0;
  LargeVector<uint32_t> starts_;
  LargeVector<Step> steps_;
};

}  // namespace

void walkTopDown(const Tree& tree, TreeVisitor& visitor) {
  StatementWalker walker(tree.nodes(), visitor);
  uint32_t begin = 0;
  for (uint32_t i = 0; i < tree.nodes().size(); ++i) {
    if (!isStatement(tree.nodes()[i].kind)) continue;
    walker.walk(begin, i);
    begin = i + 1;
  }
}

}  // namespace spl
