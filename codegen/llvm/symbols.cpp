#include "codegen/llvm/symbols.h"

#include <llvm/IR/Constants.h>

#include "codegen/llvm/library.h"

namespace spl::codegen {

llvm::Function* Symbols::part(uint32_t index) {
  std::string name = index == 0 ? "main" : "part." + std::to_string(index + 1);
  if (llvm::Function* known = module_.getFunction(name)) return known;
  auto* type = llvm::FunctionType::get(llvm::Type::getInt32Ty(module_.getContext()), false);
  llvm::Function* function = addFunction(module_, name, type);
  if (index > 0) {
    share(*function);
    function->addFnAttr(llvm::Attribute::NoInline);  // That would undo the plan.
  }
  return function;
}

llvm::GlobalVariable* Symbols::variable(VariableId id) {
  llvm::GlobalVariable*& global = variables_[indexOf(id)];
  if (global != nullptr) return global;
  std::string_view name = tree_.names()[id];
  global = addGlobal("var." + llvm::Twine(name), llvm::Type::getInt64Ty(module_.getContext()),
                     plan_.firstPartOf[indexOf(id)]);
  if (debug_ != nullptr && global->hasInitializer()) debug_->describeVariable(*global, name);
  return global;
}

llvm::Constant* Symbols::nameOf(VariableId id) {
  llvm::Constant*& string = names_[indexOf(id)];
  std::string_view name = tree_.names()[id];
  if (string == nullptr) string = addString("name." + llvm::Twine(name), name);
  return string;
}

llvm::Constant* Symbols::fileName() {
  return addString("source.name", printable(tree_.source().name()));
}

llvm::Constant* Symbols::carriedOperand(uint32_t depth) {
  llvm::Type* i64 = llvm::Type::getInt64Ty(module_.getContext());
  if (carried_ == nullptr) {
    carried_ = addGlobal("carried.operands", llvm::ArrayType::get(i64, plan_.maxStackDepth), 0);
  }
  return llvm::ConstantExpr::getInBoundsGetElementPtr(i64, carried_,
                                                      llvm::ConstantInt::get(i64, depth));
}

llvm::Constant* Symbols::listOf(std::span<const Node> items) {
  using llvm::ConstantExpr;
  llvm::Type* i32 = llvm::Type::getInt32Ty(module_.getContext());
  llvm::Type* i64 = llvm::Type::getInt64Ty(module_.getContext());
  bool isRead = items.front().kind == NodeKind::ReadItem;
  auto* type = llvm::ArrayType::get(i32, isRead ? 4 * items.size() : items.size() / 2);
  auto* list = new llvm::GlobalVariable(module_, type, true, llvm::GlobalValue::PrivateLinkage,
                                        nullptr, isRead ? "read.list" : "write.list");
  list->setAlignment(llvm::Align(4));
  auto distanceTo = [&, start = ConstantExpr::getPtrToInt(list, i64)](llvm::Constant* target) {
    return ConstantExpr::getTrunc(
        ConstantExpr::getSub(ConstantExpr::getPtrToInt(target, i64), start), i32);
  };
  std::vector<llvm::Constant*> fields;
  for (const Node& node : items) {
    if (isNamed(node.kind)) fields.push_back(distanceTo(variable(node.variable())));
    if (!isRead) continue;
    auto [line, column] = tree_.positionOf(node);
    fields.insert(fields.end(),
                  {distanceTo(nameOf(node.variable())), llvm::ConstantInt::get(i32, line),
                   llvm::ConstantInt::get(i32, column)});
  }
  list->setInitializer(llvm::ConstantArray::get(type, fields));
  return list;
}

llvm::GlobalVariable* Symbols::addGlobal(const llvm::Twine& name, llvm::Type* type,
                                         uint32_t owningPart) {
  bool isDefinedHere = owningPart >= unit_.begin;
  auto* global =
      new llvm::GlobalVariable(module_, type, false, llvm::GlobalValue::ExternalLinkage,
                               isDefinedHere ? llvm::Constant::getNullValue(type) : nullptr, name);
  global->setAlignment(llvm::Align(8));
  share(*global);
  return global;
}

llvm::Constant* Symbols::addString(const llvm::Twine& name, std::string_view text) {
  llvm::Constant* bytes = llvm::ConstantDataArray::getString(module_.getContext(), text);
  auto* global = new llvm::GlobalVariable(module_, bytes->getType(), true,
                                          llvm::GlobalValue::PrivateLinkage, bytes, name);
  global->setAlignment(llvm::Align(1));
  return global;
}

// Visible to the program's other units, if it has any, and to nothing else.
void Symbols::share(llvm::GlobalValue& symbol) const {
  if (plan_.units.size() == 1) {
    symbol.setLinkage(llvm::GlobalValue::InternalLinkage);
  } else {
    symbol.setVisibility(llvm::GlobalValue::HiddenVisibility);
  }
}

}  // namespace spl::codegen
