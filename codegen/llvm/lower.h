// From the tree to LLVM IR.
#pragma once

#include <llvm/IR/Module.h>

#include "codegen/llvm/options.h"
#include "codegen/llvm/plan.h"

namespace spl::codegen {

// Fills an empty module with one unit of a checked program.
void lower(const Tree& tree, const Plan& plan, Unit unit, const Options& options,
           llvm::Module& module);

}  // namespace spl::codegen
