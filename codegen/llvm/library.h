// The functions that a lowered program calls: the runtime's, and checked arithmetic.
#pragma once

#include <llvm/IR/IRBuilder.h>
#include <llvm/IR/Module.h>

#include <array>

#include "ast/tree.h"

namespace spl::codegen {

// Adds each function to the module when it is first asked for.
class Library {
 public:
  Library(llvm::Module& module, bool inlinesChecks)
      : module_(module), inlinesChecks_(inlinesChecks) {}

  // See runtime/runtime.h.
  llvm::Function* start();
  llvm::Function* finish();
  llvm::Function* read();
  llvm::Function* write();
  llvm::Function* endLine();
  llvm::Function* readList();
  llvm::Function* writeList();

  // i64 (i64 left, i64 right, i32 line, i32 column), which stops the program on a fault.
  //
  // A call costs LLVM far less time than the branches it stands for, and keeps a statement's IR to
  // a few lines.
  llvm::Function* checked(NodeKind operation);

 private:
  llvm::Function* declare(const char* name, llvm::Type* result, llvm::ArrayRef<llvm::Type*> inputs);
  llvm::Function* declareForList(const char* name);
  llvm::Function* defineChecked(NodeKind operation);
  llvm::Value* emitDivision(llvm::IRBuilder<>& ir, llvm::Value* left, llvm::Value* right);
  void failIf(llvm::IRBuilder<>& ir, llvm::Value* condition, const char* failure);

  llvm::Module& module_;
  bool inlinesChecks_;
  llvm::Type* void_ = llvm::Type::getVoidTy(module_.getContext());
  llvm::Type* i32_ = llvm::Type::getInt32Ty(module_.getContext());
  llvm::Type* i64_ = llvm::Type::getInt64Ty(module_.getContext());
  llvm::Type* pointer_ = llvm::PointerType::getUnqual(module_.getContext());
  std::array<llvm::Function*, 4> checked_ = {};
};

// Adds a function with the attributes that all of ours share.
llvm::Function* addFunction(llvm::Module& module, const llvm::Twine& name,
                            llvm::FunctionType* type);

}  // namespace spl::codegen
