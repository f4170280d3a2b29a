#include "codegen/llvm/backend.h"

#include <llvm/IR/LegacyPassManager.h>
#include <llvm/MC/TargetRegistry.h>
#include <llvm/Passes/PassBuilder.h>
#include <llvm/Support/TargetSelect.h>

#include "support/failure.h"
#include "support/terminal.h"

namespace spl::codegen {
namespace {

// LLVM is built without exceptions, so these cannot unwind through it. No output exists yet.
[[noreturn]] void exitOnLlvmError(void* /*context*/, const char* reason, bool /*wantsReport*/) {
  printError("spl: error: ");
  printError(reason);
  printError("\n");
  std::_Exit(static_cast<int>(ExitStatus::BadEnvironment));
}

[[noreturn]] void exitOutOfMemory(void* context, const char* /*reason*/, bool wantsReport) {
  exitOnLlvmError(context, "out of memory", wantsReport);
}

}  // namespace

void Backend::initialise(const Target& target) {
  [[maybe_unused]] static bool hasHandlers = [] {
    llvm::install_fatal_error_handler(exitOnLlvmError);
    llvm::install_bad_alloc_error_handler(exitOutOfMemory);
    llvm::install_out_of_memory_new_handler();
    return true;
  }();
  if (target.triple.starts_with("aarch64")) {
    LLVMInitializeAArch64TargetInfo();
    LLVMInitializeAArch64Target();
    LLVMInitializeAArch64TargetMC();
    LLVMInitializeAArch64AsmPrinter();
  } else {
    LLVMInitializeX86TargetInfo();
    LLVMInitializeX86Target();
    LLVMInitializeX86TargetMC();
    LLVMInitializeX86AsmPrinter();
  }
}

Backend::Backend(const Options& options) : options_(options) {
  std::string triple(options.target->triple);
  std::string problem;
  const llvm::Target* target = llvm::TargetRegistry::lookupTarget(triple, problem);
  if (target == nullptr) throw Failure(ExitStatus::BadEnvironment, problem);
  llvm::TargetOptions settings;
  settings.MCOptions.AsmVerbose = options.emit == Emit::Assembly;
  // Position-independent code also links into the executables that C compilers make by default.
  machine_.reset(target->createTargetMachine(
      triple, options.target->cpu, "", settings, llvm::Reloc::PIC_, llvm::CodeModel::Small,
      options.optimise ? llvm::CodeGenOptLevel::Default : llvm::CodeGenOptLevel::None));
  machine_->setGlobalISel(false);  // AArch64's default at -O0 is slower than FastISel.
}

void Backend::prepare(llvm::Module& module) const {
  module.setTargetTriple(options_.target->triple);
  module.setDataLayout(machine_->createDataLayout());
}

void Backend::optimise(llvm::Module& module) const {
  llvm::LoopAnalysisManager loops;
  llvm::FunctionAnalysisManager functions;
  llvm::CGSCCAnalysisManager callGraph;
  llvm::ModuleAnalysisManager modules;
  llvm::PassBuilder builder(machine_.get());
  builder.registerModuleAnalyses(modules);
  builder.registerCGSCCAnalyses(callGraph);
  builder.registerFunctionAnalyses(functions);
  builder.registerLoopAnalyses(loops);
  builder.crossRegisterProxies(loops, functions, callGraph, modules);
  builder.buildPerModuleDefaultPipeline(llvm::OptimizationLevel::O2).run(module, modules);
}

std::string Backend::emit(llvm::Module& module) const {
  llvm::SmallString<0> bytes;
  llvm::raw_svector_ostream out(bytes);
  if (options_.emit == Emit::LlvmIr) {
    module.print(out, nullptr);
    return std::string(bytes);
  }
  auto type = options_.emit == Emit::Assembly ? llvm::CodeGenFileType::AssemblyFile
                                              : llvm::CodeGenFileType::ObjectFile;
  llvm::legacy::PassManager passes;
  if (machine_->addPassesToEmitFile(passes, out, nullptr, type)) {
    throw Failure(ExitStatus::BadEnvironment, "LLVM cannot write this kind of file");
  }
  passes.run(module);
  return std::string(bytes);
}

}  // namespace spl::codegen
