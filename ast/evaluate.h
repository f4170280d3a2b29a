#pragma once

#include "ast/tree.h"

namespace spl {

// Runs a checked program on the runtime that executables use, and like them ends the process.
[[noreturn]] void evaluate(const Tree& tree);

}  // namespace spl
