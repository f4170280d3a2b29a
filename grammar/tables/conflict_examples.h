// For each conflict, a shortest input that takes the parser there.
#pragma once

#include <optional>
#include <vector>

#include "grammar/tables/ll1_table.h"
#include "grammar/tables/lr_table.h"

namespace spl::grammar {

struct ConflictExample {
  // The tokens read before the conflict's terminal. Absent if none was found: useless symbols, and
  // the FOLLOW sets of SLR(1), make conflicts that no input reaches.
  std::optional<Symbols> prefix;
  bool hitLimit = false;
};

// One for each of the table's conflicts up to limits::kListedConflicts, or for each of `conflicts`.
std::vector<ConflictExample> findExamples(const Grammar& grammar, const Sets& sets,
                                          const Ll1Table& table);
std::vector<ConflictExample> findExamples(const Grammar& grammar, const Sets& sets,
                                          const LrTable& table,
                                          const std::vector<LrConflict>& conflicts);

}  // namespace spl::grammar
