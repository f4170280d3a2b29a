// From a checked tree to the bytes of the output file.
#pragma once

#include <string>

#include "ast/tree.h"
#include "codegen/llvm/options.h"
#include "support/phase_times.h"

namespace spl::codegen {

// Optimising rewrites the tree.
std::string compile(Tree& tree, const Options& options, PhaseTimes& times);

}  // namespace spl::codegen
