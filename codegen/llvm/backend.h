// LLVM's optimiser and code generator for one target. One thread uses one Backend.
#pragma once

#include <llvm/IR/Module.h>
#include <llvm/Target/TargetMachine.h>

#include <memory>
#include <string>

#include "codegen/llvm/options.h"

namespace spl::codegen {

class Backend {
 public:
  // Registers the target with LLVM. Call it once, before any thread starts.
  static void initialise(const Target& target);

  explicit Backend(const Options& options);

  void prepare(llvm::Module& module) const;
  void optimise(llvm::Module& module) const;

  // IR text, assembly or object code, as the options ask.
  std::string emit(llvm::Module& module) const;

 private:
  const Options& options_;
  std::unique_ptr<llvm::TargetMachine> machine_;
};

}  // namespace spl::codegen
