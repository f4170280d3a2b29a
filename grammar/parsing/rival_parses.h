// The search for an ambiguous sentence that starts from the conflicts of an LR table.
#pragma once

#include <optional>

#include "grammar/parsing/ambiguity.h"
#include "grammar/tables/lr_table.h"

namespace spl::grammar {

// `table` is the grammar's LALR(1) table; precedence is ignored. The sentence is short, but need
// not be a shortest one. Finding none proves nothing.
std::optional<Symbols> findSentenceFromConflicts(const Grammar& grammar, const Sets& sets,
                                                 const LrTable& table);

}  // namespace spl::grammar
