#include "codegen/llvm/plan.h"

#include <algorithm>

namespace spl::codegen {
namespace {

constexpr uint32_t kNodesInPart = 800;  // about 100 statements
constexpr uint32_t kUnassigned = UINT32_MAX;

// How many more operands are waiting after a node than before it.
int stackEffect(NodeKind kind) {
  switch (kind) {
    case NodeKind::Number:
    case NodeKind::Variable: return 1;
    case NodeKind::ReadItem:
    case NodeKind::Read:
    case NodeKind::Write: return 0;
    default: return -1;
  }
}

void cutIntoParts(const Tree& tree, Plan& plan) {
  std::span<const Node> nodes = tree.nodes();
  plan.parts.push_back({0, 0, 0, statementOffsetAt(tree, 0)});
  uint32_t depth = 0;
  bool isSameStatement = true;
  for (uint32_t i = 0; i < nodes.size(); ++i) {
    const Part& part = plan.parts.back();
    bool isBetweenStatements = i > 0 && isStatement(nodes[i - 1].kind);
    isSameStatement = isSameStatement && !isBetweenStatements;
    if (i - part.begin >= (isBetweenStatements ? kNodesInPart : 2 * kNodesInPart)) {
      uint32_t offset = isSameStatement ? part.statementOffset : statementOffsetAt(tree, i);
      plan.parts.push_back({i, i, depth, offset});
      plan.maxStackDepth = std::max(plan.maxStackDepth, depth);
      isSameStatement = true;
    }
    if (setsVariable(nodes[i].kind)) {
      uint32_t& first = plan.firstPartOf[indexOf(nodes[i].variable())];
      first = std::min<uint32_t>(first, plan.parts.size() - 1);
    }
    depth += stackEffect(nodes[i].kind);
    ++plan.parts.back().end;
  }
}

// Enough units to keep several cores busy, each large enough to repay setting LLVM up for it.
void groupIntoUnits(Plan& plan, Units units) {
  auto parts = static_cast<uint32_t>(plan.parts.size());
  uint32_t size = units == Units::One ? parts : std::clamp(parts / 16, 2U, 16U);
  for (uint32_t begin = 0; begin < parts; begin += size) {
    plan.units.push_back({begin, std::min(begin + size, parts)});
  }
}

}  // namespace

Plan makePlan(const Tree& tree, Units units) {
  Plan plan;
  plan.firstPartOf.assign(tree.names().size(), kUnassigned);
  cutIntoParts(tree, plan);
  groupIntoUnits(plan, units);
  return plan;
}

uint32_t statementOffsetAt(const Tree& tree, uint32_t index) {
  std::span<const Node> rest = tree.nodes().subspan(index);
  auto root = std::ranges::find_if(rest, [](const Node& node) { return isStatement(node.kind); });
  return root == rest.end() ? 0 : root->offset;
}

}  // namespace spl::codegen
