#include "grammar/notation/context.h"

#include <fmt/format.h>

#include <algorithm>

#include "grammar/notation/writer.h"

namespace spl::grammar {
namespace {

bool isStartOnRight(const Syntax& syntax) {
  bool found = false;
  for (const Rule& rule : syntax.rules) {
    forEachSymbol(rule.right, [&](const Term& term) {
      found |= term.kind == Term::Kind::Name && term.text == syntax.dialect.start;
    });
  }
  return found;
}

}  // namespace

const Rule* findContextRule(const Syntax& syntax) {
  auto found =
      std::ranges::find_if(syntax.rules, [](const Rule& rule) { return rule.left.size() > 1; });
  return found == syntax.rules.end() ? nullptr : &*found;
}

ChomskyType chomskyTypeWithContext(const Syntax& syntax) {
  bool startMayVanish = !isStartOnRight(syntax);
  for (const Rule& rule : syntax.rules) {
    bool isStart = rule.left.size() == 1 && rule.name() == syntax.dialect.start;
    for (size_t i = 0; i < rule.right.size(); ++i) {
      if (rule.right[i].size() >= rule.left.size() || (isStart && startMayVanish)) continue;
      RuleText text = ruleText(rule);
      return {0, fmt::format("{} -> {} has fewer symbols on the right than on the left", text.left,
                             text.alternatives[i])};
    }
  }
  return {1, "a left side has several symbols, and no production shortens a sentential form"};
}

}  // namespace spl::grammar
