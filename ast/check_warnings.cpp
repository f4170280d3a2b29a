#include <fmt/format.h>

#include <optional>

#include "ast/arithmetic.h"
#include "ast/check.h"
#include "ast/codes.h"
#include "ast/value_stack.h"

namespace spl {
namespace {

// Runs the program with every input unknown.
class FailureFinder {
 public:
  explicit FailureFinder(const Tree& tree) : tree_(tree), variables_(tree.names().size()) {}

  std::vector<Diagnostic> find(size_t limit) {
    for (const Node& node : tree_.nodes()) {
      if (warnings_.size() == limit) break;
      step(node);
    }
    return std::move(warnings_);
  }

 private:
  using Known = std::optional<int64_t>;

  void step(const Node& node) {
    switch (node.kind) {
      case NodeKind::Number: return stack_.push(tree_.valueOf(node));
      case NodeKind::Variable: return stack_.push(variable(node));
      case NodeKind::Assign: variable(node) = stack_.pop(); return;
      case NodeKind::ReadItem: return variable(node).reset();
      case NodeKind::WriteItem: stack_.pop(); return;
      case NodeKind::Read:
      case NodeKind::Write: return;
      default: Known right = stack_.pop(); stack_.push(calculate(node, stack_.pop(), right));
    }
  }

  Known& variable(const Node& node) { return variables_[indexOf(node.variable())]; }

  Known calculate(const Node& node, Known left, Known right) {
    if (node.kind == NodeKind::Divide && right == 0) {
      warn(node, code::kDivisionByZero, "division by zero", "the divisor is always 0");
      return std::nullopt;
    }
    if (node.kind == NodeKind::Multiply && (left == 0 || right == 0)) return 0;
    if (!left || !right) return std::nullopt;
    Outcome outcome = applyOperator(node.kind, *left, *right);
    if (outcome.fault == Fault::None) return outcome.value;
    warn(node, code::kOverflow, "integer overflow",
         fmt::format("{} {} {} does not fit in 64 bits", *left,
                     tree_.source().text(tree_.rangeOf(node)), *right));
    return std::nullopt;
  }

  void warn(const Node& node, std::string_view code, const char* message, std::string_view why) {
    warnings_.push_back({.severity = Severity::Warning,
                         .code = code,
                         .message = message,
                         .range = tree_.rangeOf(node),
                         .notes = {{fmt::format("{}, so the program will stop here", why)}}});
  }

  const Tree& tree_;
  std::vector<Known> variables_;
  ValueStack<Known> stack_;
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
