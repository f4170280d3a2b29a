#include "codegen/llvm/library.h"

#include <llvm/IR/Intrinsics.h>
#include <llvm/Support/ModRef.h>

namespace spl::codegen {
namespace {

struct CheckedOperation {
  const char* name;
  llvm::Intrinsic::ID withOverflow;
};

// In the order of NodeKind.
constexpr std::array<CheckedOperation, 4> kCheckedOperations = {{
    {"checked.add", llvm::Intrinsic::sadd_with_overflow},
    {"checked.subtract", llvm::Intrinsic::ssub_with_overflow},
    {"checked.multiply", llvm::Intrinsic::smul_with_overflow},
    {"checked.divide", llvm::Intrinsic::not_intrinsic},
}};

size_t operationIndex(NodeKind operation) {
  return static_cast<size_t>(operation) - static_cast<size_t>(NodeKind::Add);
}

}  // namespace

llvm::Function* addFunction(llvm::Module& module, const llvm::Twine& name,
                            llvm::FunctionType* type) {
  auto* function = llvm::Function::Create(type, llvm::Function::ExternalLinkage, name, module);
  function->setDSOLocal(true);
  function->setDoesNotThrow();
  return function;
}

llvm::Function* Library::start() { return declare("spl_start", void_, {pointer_}); }
llvm::Function* Library::read() { return declare("spl_read", i64_, {pointer_, i32_, i32_}); }
llvm::Function* Library::write() { return declare("spl_write", void_, {i64_}); }
llvm::Function* Library::endLine() { return declare("spl_end_line", void_, {i32_, i32_}); }
llvm::Function* Library::readList() { return declareForList("spl_read_list"); }
llvm::Function* Library::writeList() { return declareForList("spl_write_list"); }

llvm::Function* Library::finish() {
  llvm::Function* function = declare("spl_finish", void_, {});
  function->setDoesNotReturn();
  return function;
}

llvm::Function* Library::checked(NodeKind operation) {
  llvm::Function*& function = checked_[operationIndex(operation)];
  if (function == nullptr) function = defineChecked(operation);
  return function;
}

llvm::Function* Library::declare(const char* name, llvm::Type* result,
                                 llvm::ArrayRef<llvm::Type*> inputs) {
  if (llvm::Function* known = module_.getFunction(name)) return known;
  auto* function = addFunction(module_, name, llvm::FunctionType::get(result, inputs, false));
  // The runtime never touches a variable, so the optimiser may keep them in registers.
  function->setMemoryEffects(llvm::MemoryEffects::inaccessibleMemOnly() |
                             llvm::MemoryEffects::argMemOnly(llvm::ModRefInfo::Ref));
  function->addFnAttr(llvm::Attribute::NoCallback);
  return function;
}

// Unlike the rest of the runtime, these reach variables through their lists.
llvm::Function* Library::declareForList(const char* name) {
  if (llvm::Function* known = module_.getFunction(name)) return known;
  return addFunction(module_, name, llvm::FunctionType::get(void_, {pointer_, i32_}, false));
}

llvm::Function* Library::defineChecked(NodeKind operation) {
  const auto& [name, withOverflow] = kCheckedOperations[operationIndex(operation)];
  auto* type = llvm::FunctionType::get(i64_, {i64_, i64_, i32_, i32_}, false);
  llvm::Function* function = addFunction(module_, name, type);
  function->setLinkage(llvm::Function::InternalLinkage);
  function->addFnAttr(inlinesChecks_ ? llvm::Attribute::AlwaysInline : llvm::Attribute::NoInline);
  constexpr std::array kParameters = {"left", "right", "line", "column"};
  for (llvm::Argument& input : function->args()) input.setName(kParameters[input.getArgNo()]);

  llvm::IRBuilder<> ir(llvm::BasicBlock::Create(module_.getContext(), "entry", function));
  llvm::Value* left = function->getArg(0);
  llvm::Value* right = function->getArg(1);
  if (operation == NodeKind::Divide) {
    ir.CreateRet(emitDivision(ir, left, right));
    return function;
  }
  llvm::Value* pair = ir.CreateBinaryIntrinsic(withOverflow, left, right, nullptr, "pair");
  llvm::Value* result = ir.CreateExtractValue(pair, 0, "result");
  failIf(ir, ir.CreateExtractValue(pair, 1, "overflows"), "spl_fail_overflow");
  ir.CreateRet(result);
  return function;
}

llvm::Value* Library::emitDivision(llvm::IRBuilder<>& ir, llvm::Value* left, llvm::Value* right) {
  failIf(ir, ir.CreateIsNull(right, "is.zero"), "spl_fail_division_by_zero");
  llvm::Value* isMinimum = ir.CreateICmpEQ(left, ir.getInt64(INT64_MIN), "is.minimum");
  llvm::Value* isMinusOne = ir.CreateICmpEQ(right, ir.getInt64(-1), "is.minus.one");
  failIf(ir, ir.CreateAnd(isMinimum, isMinusOne, "overflows"), "spl_fail_overflow");
  return ir.CreateSDiv(left, right, "result");
}

// Leaves the builder on the path that did not fail.
void Library::failIf(llvm::IRBuilder<>& ir, llvm::Value* condition, const char* failure) {
  llvm::Function* caller = ir.GetInsertBlock()->getParent();
  auto* failed = llvm::BasicBlock::Create(ir.getContext(), "fail", caller);
  auto* passed = llvm::BasicBlock::Create(ir.getContext(), "ok", caller);
  ir.CreateCondBr(condition, failed, passed);

  llvm::Function* callee = declare(failure, void_, {i32_, i32_});
  callee->setDoesNotReturn();
  callee->addFnAttr(llvm::Attribute::Cold);
  ir.SetInsertPoint(failed);
  ir.CreateCall(callee, {caller->getArg(2), caller->getArg(3)});
  ir.CreateUnreachable();
  ir.SetInsertPoint(passed);
}

}  // namespace spl::codegen
