// DWARF for -g: a line for each statement, and a global for each variable.
#pragma once

#include <llvm/IR/DIBuilder.h>
#include <llvm/IR/Module.h>

#include "ast/tree.h"

namespace spl::codegen {

class DebugInfo {
 public:
  DebugInfo(llvm::Module& module, const Tree& tree, bool isOptimised);

  void describeFunction(llvm::Function& function, uint32_t offset);
  void describeVariable(llvm::GlobalVariable& global, std::string_view name);
  llvm::DebugLoc locationIn(llvm::Function& function, uint32_t offset) const;
  void finish() { builder_.finalize(); }

 private:
  const Tree& tree_;
  llvm::DIBuilder builder_;
  llvm::DIFile* file_;
  llvm::DICompileUnit* unit_;
  llvm::DIType* integer_;
};

}  // namespace spl::codegen
