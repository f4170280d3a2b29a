// The globals and functions of a program as one unit sees them: defined here, or in another unit.
//
// Every name has a dot in it, so no variable can clash with `main`, `exit` or the runtime.
#pragma once

#include <llvm/ADT/DenseMap.h>
#include <llvm/IR/Module.h>

#include "codegen/llvm/debug_info.h"
#include "codegen/llvm/plan.h"

namespace spl::codegen {

class Symbols {
 public:
  Symbols(llvm::Module& module, const Tree& tree, const Plan& plan, Unit unit, DebugInfo* debug)
      : module_(module), tree_(tree), plan_(plan), unit_(unit), debug_(debug) {}

  llvm::Function* part(uint32_t index);
  llvm::GlobalVariable* variable(VariableId id);
  llvm::Constant* nameOf(VariableId id);  // as a C string, for prompts and messages
  llvm::Constant* fileName();

  // Where an operand waits when a long expression goes on in the next part.
  llvm::Constant* carriedOperand(uint32_t depth);

  // The lists of runtime/runtime.h, for a run of ReadItems or of Variables with their WriteItems.
  llvm::Constant* listOf(std::span<const Node> items);

 private:
  llvm::GlobalVariable* addGlobal(const llvm::Twine& name, llvm::Type* type, uint32_t owningPart);
  llvm::Constant* addString(const llvm::Twine& name, std::string_view text);
  void share(llvm::GlobalValue& symbol) const;

  llvm::Module& module_;
  const Tree& tree_;
  const Plan& plan_;
  Unit unit_;
  DebugInfo* debug_;
  llvm::DenseMap<uint32_t, llvm::GlobalVariable*> variables_;
  llvm::DenseMap<uint32_t, llvm::Constant*> names_;
  llvm::GlobalVariable* carried_ = nullptr;
};

}  // namespace spl::codegen
