#include "ast/evaluate.h"

#include <string>

#include "ast/arithmetic.h"
#include "ast/value_stack.h"
#include "runtime/runtime.h"

namespace spl {
namespace {

class Evaluator {
 public:
  explicit Evaluator(const Tree& tree) : tree_(tree), variables_(tree.names().size()) {}

  void execute(const Node& node) {
    switch (node.kind) {
      case NodeKind::Number: return stack_.push(tree_.valueOf(node));
      case NodeKind::Variable: return stack_.push(variable(node));
      case NodeKind::Add:
      case NodeKind::Subtract:
      case NodeKind::Multiply:
      case NodeKind::Divide: return calculate(node);
      case NodeKind::Assign: variable(node) = stack_.pop(); return;
      case NodeKind::ReadItem: return read(node);
      case NodeKind::Read: return;
      case NodeKind::WriteItem: return spl_write(stack_.pop());
      case NodeKind::Write: return endLine(node);
    }
  }

 private:
  int64_t& variable(const Node& node) { return variables_[indexOf(node.variable())]; }

  void calculate(const Node& node) {
    int64_t right = stack_.pop();
    Outcome outcome = applyOperator(node.kind, stack_.pop(), right);
    if (outcome.fault != Fault::None) fail(node, outcome.fault);
    stack_.push(outcome.value);
  }

  void read(const Node& node) {
    auto [line, column] = tree_.positionOf(node);
    variable(node) = spl_read(std::string(tree_.nameOf(node)).c_str(), line, column);
  }

  void endLine(const Node& node) {
    auto [line, column] = tree_.positionOf(node);
    spl_end_line(line, column);
  }

  [[noreturn]] void fail(const Node& node, Fault fault) {
    auto [line, column] = tree_.positionOf(node);
    if (fault == Fault::Overflow) spl_fail_overflow(line, column);
    spl_fail_division_by_zero(line, column);
  }

  const Tree& tree_;
  std::vector<int64_t> variables_;
  ValueStack<int64_t> stack_;
};

}  // namespace

void evaluate(const Tree& tree) {
  std::string fileName = printable(tree.source().name());
  spl_start(fileName.c_str());
  Evaluator evaluator(tree);
  for (const Node& node : tree.nodes()) evaluator.execute(node);
  spl_finish();
}

}  // namespace spl
