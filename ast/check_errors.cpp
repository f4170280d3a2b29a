#include <fmt/format.h>

#include <algorithm>

#include "ast/check.h"
#include "ast/codes.h"
#include "support/spelling.h"

namespace spl {
namespace {

class ErrorFinder {
 public:
  explicit ErrorFinder(const Tree& tree) : tree_(tree), states_(tree.names().size()) {}

  std::vector<Diagnostic> find(size_t limit) {
    std::vector<Diagnostic> errors;
    for (const Node& node : tree_.nodes()) {
      if (errors.size() == limit) break;
      if (setsVariable(node.kind)) {
        stateOf(node) = State::Assigned;
        missingNames_ += tree_.nameOf(node).empty();
      } else if (node.kind == NodeKind::Variable && isFirstBadUse(node)) {
        errors.push_back(unassigned(node));
      } else if (node.kind == NodeKind::Number && !Tree::isInRange(node)) {
        errors.push_back(tooLarge(node));
      }
    }
    return errors;
  }

 private:
  enum class State : uint8_t { Unassigned, Assigned, Reported };

  State& stateOf(const Node& node) { return states_[indexOf(node.variable())]; }

  bool isFirstBadUse(const Node& use) {
    if (stateOf(use) != State::Unassigned || tree_.nameOf(use).empty()) return false;
    stateOf(use) = State::Reported;
    if (missingNames_ == 0) return true;
    --missingNames_;
    return false;
  }

  Diagnostic unassigned(const Node& use) const {
    std::string_view name = tree_.nameOf(use);
    Diagnostic error = {.code = code::kUnassignedVariable, .range = tree_.rangeOf(use)};
    if (const Node* later = nextAssignment(use)) {
      error.message = fmt::format("{} is used before it is assigned", backticked(name));
      error.notes.push_back({"it gets its first value here", tree_.rangeOf(*later)});
      error.help = "give it a value before this statement";
      return error;
    }
    error.message = fmt::format("{} is never assigned", backticked(name));
    if (std::optional<std::string_view> meant = closestSpelling(name, assignedNames())) {
      error.help = fmt::format("{}did you mean {}?",
                               equalIgnoringCase(name, *meant) ? "letter case matters; " : "",
                               backticked(*meant));
      error.fix = Fix{{{error.range, std::string(*meant)}}};
    } else {
      error.help = "give it a value first, with `:=` or `read`";
    }
    return error;
  }

  const Node* nextAssignment(const Node& use) const {
    const Node* end = tree_.nodes().data() + tree_.nodes().size();
    const Node* found = std::find_if(&use, end, [&](const Node& node) {
      return setsVariable(node.kind) && node.variable() == use.variable();
    });
    return found == end ? nullptr : found;
  }

  std::vector<std::string_view> assignedNames() const {
    std::vector<std::string_view> names;
    for (uint32_t i = 0; i < states_.size(); ++i) {
      if (states_[i] == State::Assigned) names.push_back(tree_.names()[VariableId{i}]);
    }
    return names;
  }

  Diagnostic tooLarge(const Node& number) const {
    std::string_view digits = tree_.digitsOf(number);
    return {.code = code::kNumberTooLarge,
            .message = fmt::format("{} does not fit in 64 bits", backticked(digits)),
            .range = tree_.rangeOf(number),
            .help = digits == "9223372036854775808"
                        ? fmt::format("the largest number is {0}; the least value is `0 - {0} - 1`",
                                      INT64_MAX)
                        : fmt::format("the largest number is {}", INT64_MAX)};
  }

  const Tree& tree_;
  std::vector<State> states_;
  size_t missingNames_ = 0;
};

// Names are numbered as they first appear. So in a program without errors, a node with a new
// number has the next one, and sets it. This test hardly ever branches, unlike the search above.
bool isPlainlyRight(const Tree& tree) {
  uint32_t names = 0;
  for (const Node& node : tree.nodes()) {
    if (node.payload < names) continue;
    if (isNamed(node.kind)) {
      if (!setsVariable(node.kind) || indexOf(node.variable()) != names++) return false;
    } else if (!Tree::isInRange(node)) {
      return false;
    }
  }
  return true;
}

}  // namespace

std::vector<Diagnostic> findErrors(const Tree& tree, size_t limit) {
  if (isPlainlyRight(tree)) return {};
  return ErrorFinder(tree).find(limit);
}

}  // namespace spl
