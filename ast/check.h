// What the grammar cannot say. Each pass returns at most `limit` diagnostics.
#pragma once

#include <vector>

#include "ast/tree.h"
#include "support/diagnostic.h"

namespace spl {

// Variables used before they have a value, and numbers that do not fit in 64 bits.
//
// Error recovery writes an empty name where a name was missing. Setting it excuses the next
// unassigned variable, which is probably the one that was meant.
std::vector<Diagnostic> findErrors(const Tree& tree, size_t limit);

// For a tree without errors: operations that are certain to fail, and unused variables.
std::vector<Diagnostic> findWarnings(const Tree& tree, size_t limit);

}  // namespace spl
