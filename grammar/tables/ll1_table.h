#pragma once

#include <string>
#include <vector>

#include "grammar/analysis/sets.h"
#include "grammar/core/method.h"

namespace spl::grammar {

struct Ll1Conflict {
  Symbol nonterminal;
  Symbol terminal;
};

class Ll1Table {
 public:
  // Both must outlive the table.
  Ll1Table(const Grammar& grammar, const Sets& sets, Preference preference = {});

  // The productions in one cell.
  std::vector<int> productions(Symbol nonterminal, Symbol terminal) const;
  // Those of them that the preference leaves.
  std::vector<int> preferredProductions(Symbol nonterminal, Symbol terminal) const;

  const std::vector<Ll1Conflict>& conflicts() const { return conflicts_; }

  // "FIRST/FIRST", "FIRST/FOLLOW" or "FOLLOW/FOLLOW": how the productions came to be in the cell.
  std::string_view kindOf(Ll1Conflict conflict) const;

  // "FIRST/FOLLOW conflict at P' on else".
  std::string describe(Ll1Conflict conflict) const;

 private:
  const Grammar& grammar_;
  const Sets& sets_;
  Preference preference_;
  std::vector<TerminalSet> predicts_;
  std::vector<Ll1Conflict> conflicts_;
};

}  // namespace spl::grammar
