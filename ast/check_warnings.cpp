#include <fmt/format.h>

#include "ast/arithmetic.h"
#include "ast/check.h"
#include "ast/codes.h"
#include "ast/value_stack.h"

namespace spl {
namespace {

// Runs the program with every input unknown.
//
// Every build does this, and its time goes in mispredicted branches. So the tests on operands are
// joined by `&` and `|`, and only an operation with a known outcome takes a branch of its own.
class FailureFinder {
 public:
  explicit FailureFinder(const Tree& tree) : tree_(tree), variables_(tree.names().size() + 1) {}

  std::vector<Diagnostic> find(size_t limit) {
    for (const Node& node : tree_.nodes()) {
      if (node.kind <= NodeKind::Variable) {
        stack_.push(leaf(node));
      } else if (node.kind <= NodeKind::Divide) {
        if (warnings_.size() == limit) break;
        Value right = stack_.pop();
        stack_.push(calculate(node, stack_.pop(), right));
      } else if (node.kind == NodeKind::Assign) {
        variable(node) = stack_.pop();
      } else if (node.kind == NodeKind::ReadItem) {
        variable(node) = {};
      } else if (node.kind == NodeKind::WriteItem) {
        stack_.pop();
      }
    }
    return std::move(warnings_);
  }

 private:
  // An unknown value has a number other than 0, so one test finds a known 0.
  struct Value {
    int64_t number = 1;
    int64_t isKnown = 0;
  };

  Value& variable(const Node& node) { return variables_[indexOf(node.variable())]; }

  // A number passes through a spare variable, so that both kinds of leaf take one path.
  Value leaf(const Node& node) {
    variables_.back() = {tree_.valueOf(node), 1};
    return variables_[node.kind == NodeKind::Number ? variables_.size() - 1 : node.payload];
  }

  Value calculate(const Node& node, Value left, Value right) {
    if (((left.isKnown & right.isKnown) | (left.number == 0) | (right.number == 0)) == 0) return {};
    if (node.kind == NodeKind::Divide && right.number == 0) {
      warn(node, code::kDivisionByZero, "division by zero", "the divisor is always 0");
      return {};
    }
    if (node.kind == NodeKind::Multiply && (left.number == 0 || right.number == 0)) return {0, 1};
    if (!left.isKnown || !right.isKnown) return {};
    Outcome outcome = applyOperator(node.kind, left.number, right.number);
    if (outcome.fault == Fault::None) return {outcome.value, 1};
    warn(node, code::kOverflow, "integer overflow",
         fmt::format("{} {} {} does not fit in 64 bits", left.number,
                     tree_.source().text(tree_.rangeOf(node)), right.number));
    return {};
  }

  void warn(const Node& node, std::string_view code, const char* message, std::string_view why) {
    warnings_.push_back({.severity = Severity::Warning,
                         .code = code,
                         .message = message,
                         .range = tree_.rangeOf(node),
                         .notes = {{fmt::format("{}, so the program will stop here", why)}}});
  }

  const Tree& tree_;
  std::vector<Value> variables_;
  ValueStack<Value> stack_;
  std::vector<Diagnostic> warnings_;
};

// Only `:=` counts: reading into a variable that is never used is how a program skips input.
std::vector<Diagnostic> findUnusedVariables(const Tree& tree, size_t limit) {
  std::vector<bool> needsNoWarning(tree.names().size());
  size_t unused = needsNoWarning.size();
  for (const Node& node : tree.nodes()) {
    if (node.kind != NodeKind::Variable || needsNoWarning[indexOf(node.variable())]) continue;
    needsNoWarning[indexOf(node.variable())] = true;
    if (--unused == 0) return {};
  }
  std::vector<Diagnostic> warnings;
  for (const Node& node : tree.nodes()) {
    if (warnings.size() == limit) break;
    if (node.kind != NodeKind::Assign || needsNoWarning[indexOf(node.variable())]) continue;
    needsNoWarning[indexOf(node.variable())] = true;
    warnings.push_back(
        {.severity = Severity::Warning,
         .code = code::kUnusedVariable,
         .message = fmt::format("{} is assigned but never used", backticked(tree.nameOf(node))),
         .range = tree.rangeOf(node),
         .help = "write it, use it in an expression, or remove the assignment"});
  }
  return warnings;
}

}  // namespace

// Certain failures get the room first, so that many unused variables cannot hide one.
std::vector<Diagnostic> findWarnings(const Tree& tree, size_t limit) {
  std::vector<Diagnostic> failures = FailureFinder(tree).find(limit);
  std::vector<Diagnostic> unused = findUnusedVariables(tree, limit - failures.size());
  failures.insert(failures.end(), unused.begin(), unused.end());
  return failures;
}

}  // namespace spl
