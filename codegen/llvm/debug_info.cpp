#include "codegen/llvm/debug_info.h"

#include <llvm/BinaryFormat/Dwarf.h>

#include <filesystem>

namespace spl::codegen {
namespace {

bool hasVariable(const Tree& tree, std::string_view name) {
  for (uint32_t i = 0; i < tree.names().size(); ++i) {
    if (tree.names()[VariableId{i}] == name) return true;
  }
  return false;
}

}  // namespace

// DWARF has no code for Simple_PL1. As C, its names and arithmetic work in a debugger's `print`.
// The type's name is one that no variable can have, or it would hide that variable.
DebugInfo::DebugInfo(llvm::Module& module, const Tree& tree, bool isOptimised)
    : tree_(tree),
      builder_(module),
      file_(builder_.createFile(tree.source().name(), std::filesystem::current_path().native())),
      unit_(builder_.createCompileUnit(llvm::dwarf::DW_LANG_C99, file_, "spl", isOptimised, "", 0)),
      integer_(builder_.createBasicType("long long", 64, llvm::dwarf::DW_ATE_signed)) {
  module.addModuleFlag(llvm::Module::Warning, "Debug Info Version", llvm::DEBUG_METADATA_VERSION);
  module.addModuleFlag(llvm::Module::Max, "Dwarf Version", 4);
}

void DebugInfo::describeFunction(llvm::Function& function, uint32_t offset) {
  // `print main` should show the user's variable of that name, if there is one.
  bool givesWay = function.getName() == "main" && hasVariable(tree_, "main");
  uint32_t line = tree_.source().positionOf(offset).line;
  function.setSubprogram(
      builder_.createFunction(file_, givesWay ? "part.1" : function.getName(), "", file_, line,
                              builder_.createSubroutineType(builder_.getOrCreateTypeArray({})),
                              line, llvm::DINode::FlagZero, llvm::DISubprogram::SPFlagDefinition));
}

void DebugInfo::describeVariable(llvm::GlobalVariable& global, std::string_view name) {
  global.addDebugInfo(
      builder_.createGlobalVariableExpression(unit_, name, "", file_, 0, integer_, false));
}

llvm::DebugLoc DebugInfo::locationIn(llvm::Function& function, uint32_t offset) const {
  auto [line, column] = tree_.source().positionOf(offset);
  return llvm::DILocation::get(function.getContext(), line, column, function.getSubprogram());
}

}  // namespace spl::codegen
