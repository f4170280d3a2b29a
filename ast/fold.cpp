#include "ast/fold.h"

#include <optional>
#include <ranges>
#include <vector>

#include "ast/arithmetic.h"
#include "ast/value_stack.h"

namespace spl {
namespace {

struct FoldedStatement {
  uint32_t begin = 0;  // node indices
  uint32_t end = 0;
  bool mayFail = false;
};

struct FoldedProgram {
  LargeVector<Node> nodes;
  std::vector<FoldedStatement> statements;
};

// Goes forwards, and copies the nodes whose values are not known.
class ConstantFolder {
 public:
  explicit ConstantFolder(Tree& tree) : tree_(tree), variables_(tree.names().size()) {}

  FoldedProgram run() {
    for (const Node& node : tree_.nodes()) {
      step(node);
      if (isCertainToStop_ && isStatement(node.kind)) break;
    }
    // Only now do numbers get their nodes, so that those which were folded again take no room.
    auto value = values_.begin();
    for (Node& node : program_.nodes) {
      if (node.kind == NodeKind::Number) node = tree_.makeNumber(*value++, node.offset);
    }
    return std::move(program_);
  }

 private:
  using Known = std::optional<int64_t>;

  // Its nodes run from `begin` to the next operand's. One that cannot fail and is known is a
  // Number.
  struct Operand {
    size_t begin;
    size_t firstValue;
    Known value;
    bool mayFail = false;
  };

  void step(const Node& node) {
    switch (node.kind) {
      case NodeKind::Number: return pushNumber(tree_.valueOf(node), node);
      case NodeKind::Variable:
        if (Known value = variable(node)) return pushNumber(*value, node);
        stack_.push(operandHere(std::nullopt));
        return keep(node);
      case NodeKind::Assign: return assign(node);
      case NodeKind::ReadItem: variable(node).reset(); return keep(node);
      case NodeKind::WriteItem: stack_.pop(); return keep(node);
      case NodeKind::Read:
      case NodeKind::Write: return endStatement(node, true);
      default: return calculate(node);
    }
  }

  void calculate(const Node& node) {
    Operand right = stack_.pop();
    Operand left = stack_.pop();
    if (right.value == identityOf(node.kind) && !right.mayFail) {
      dropFrom(right);
      return stack_.push(left);
    }
    Operand result = operate(node.kind, left, right);
    if (result.value && !result.mayFail) {
      dropFrom(left);
      return pushNumber(*result.value, node);
    }
    stack_.push(result);
    keep(node);
  }

  static int64_t identityOf(NodeKind operation) {
    return operation == NodeKind::Add || operation == NodeKind::Subtract ? 0 : 1;
  }

  Operand operate(NodeKind operation, const Operand& left, const Operand& right) {
    Operand result = {left.begin, left.firstValue, std::nullopt, left.mayFail || right.mayFail};
    if (left.value && right.value) {
      Outcome outcome = applyOperator(operation, *left.value, *right.value);
      if (outcome.fault == Fault::None) result.value = outcome.value;
      isCertainToStop_ |= !result.value;
    } else if (operation == NodeKind::Multiply && (left.value == 0 || right.value == 0)) {
      result.value = 0;
    } else if (operation == NodeKind::Divide) {
      isCertainToStop_ |= right.value == 0;
      result.mayFail |= !right.value || right.value == -1;
    } else {
      result.mayFail |= operation == NodeKind::Subtract || left.value != identityOf(operation);
    }
    result.mayFail |= isCertainToStop_;
    return result;
  }

  // Every use of a known variable becomes a Number, so its value need not be stored.
  void assign(const Node& node) {
    Operand operand = stack_.pop();
    variable(node) = operand.value;
    if (operand.value && !operand.mayFail) return dropFrom(operand);
    endStatement(node, operand.mayFail);
  }

  void endStatement(const Node& node, bool mayFail) {
    keep(node);
    uint32_t begin = program_.statements.empty() ? 0 : program_.statements.back().end;
    program_.statements.push_back({begin, static_cast<uint32_t>(program_.nodes.size()), mayFail});
  }

  void pushNumber(int64_t value, const Node& at) {
    stack_.push(operandHere(value));
    values_.push_back(value);
    keep(Node{NodeKind::Number, 0, at.offset});
  }

  Operand operandHere(Known value) const { return {program_.nodes.size(), values_.size(), value}; }
  void keep(const Node& node) { program_.nodes.push_back(node); }

  void dropFrom(const Operand& operand) {
    program_.nodes.resize(operand.begin);
    values_.resize(operand.firstValue);
  }

  Known& variable(const Node& node) { return variables_[indexOf(node.variable())]; }

  Tree& tree_;
  std::vector<Known> variables_;
  ValueStack<Operand> stack_;
  FoldedProgram program_;
  std::vector<int64_t> values_;  // of the Numbers in program_, in order
  bool isCertainToStop_ = false;
};

// Goes backwards, and drops each assignment that cannot fail and whose value is never used.
LargeVector<Node> withoutDeadAssignments(FoldedProgram program, size_t variables) {
  LargeVector<Node>& nodes = program.nodes;
  std::vector<bool> isUsedLater(variables);
  size_t kept = nodes.size();  // What is kept gathers at the end.
  for (const FoldedStatement& each : std::views::reverse(program.statements)) {
    if (!each.mayFail && !isUsedLater[indexOf(nodes[each.end - 1].variable())]) continue;
    for (uint32_t i = each.end; i-- > each.begin;) {
      Node node = nodes[i];
      if (isNamed(node.kind)) isUsedLater[indexOf(node.variable())] = !setsVariable(node.kind);
      nodes[--kept] = node;
    }
  }
  nodes.erase(nodes.begin(), nodes.begin() + static_cast<ptrdiff_t>(kept));
  return std::move(nodes);
}

}  // namespace

void fold(Tree& checked) {
  checked.setNodes(withoutDeadAssignments(ConstantFolder(checked).run(), checked.names().size()));
}

}  // namespace spl
