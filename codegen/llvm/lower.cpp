#include "codegen/llvm/lower.h"

#include <llvm/IR/IRBuilder.h>

#include <optional>

#include "codegen/llvm/library.h"
#include "codegen/llvm/symbols.h"

namespace spl::codegen {
namespace {

// A value, or the place to load it from when it is needed. Nothing is stored during an expression,
// so the load can wait, and need not be kept in a register across calls.
struct Operand {
  llvm::Value* value = nullptr;
  llvm::Value* address = nullptr;
  std::string_view name;
};

struct UnitContext {
  const Tree& tree;
  const Plan& plan;
  const Options& options;
  Symbols& symbols;
  Library& library;
  DebugInfo* debug;
};

// Lowers one part to one function.
class PartLowering : UnitContext {
 public:
  PartLowering(const UnitContext& context, uint32_t index)
      : UnitContext(context),
        index_(index),
        part_(plan.parts[index]),
        function_(*symbols.part(index)),
        ir_(llvm::BasicBlock::Create(function_.getContext(), "entry", &function_)),
        stack_(part_.stackDepth) {}

  void run() {
    begin();
    for (uint32_t i = part_.begin; i < part_.end;) {
      if (i == 0 || isStatement(tree.nodes()[i - 1].kind))
        beginStatement(statementOffsetAt(tree, i));
      size_t listed = lowerList(tree.nodes().subspan(i, part_.end - i));
      if (listed == 0) lowerNode(tree.nodes()[i]);
      i += std::max<size_t>(listed, 1);
    }
    end();
  }

 private:
  void begin() {
    // The runtime has no __chkstk. A part's frame is small, and the linker commits the stack.
    if (options.target->isWindows()) function_.addFnAttr("no-stack-arg-probe");
    if (debug != nullptr) {
      debug->describeFunction(function_, part_.statementOffset);
      setLocation(part_.statementOffset);
    }
    if (index_ > 0) return;
    ir_.CreateCall(library.start(), {symbols.fileName()});
    if (plan.maxStackDepth > 0) symbols.carriedOperand(0);  // The first unit defines the array.
  }

  void end() {
    if (index_ + 1 == plan.parts.size()) {
      ir_.CreateCall(library.finish());
      ir_.CreateUnreachable();
      return;
    }
    for (uint32_t depth = 0; depth < stack_.size(); ++depth) {
      if (stack_[depth]) ir_.CreateStore(valueOf(*stack_[depth]), symbols.carriedOperand(depth));
    }
    // FastISel hands a block with a tail call to the far slower SelectionDAG, so it stands alone.
    beginBlock("next");
    llvm::CallInst* next = ir_.CreateCall(symbols.part(index_ + 1));
    next->setTailCallKind(llvm::CallInst::TCK_MustTail);
    ir_.CreateRet(next);
  }

  // A block for each statement labels the IR, and LLVM's two-address pass is quadratic in a block.
  void beginStatement(uint32_t offset) {
    beginBlock("line." + llvm::Twine(tree.source().positionOf(offset).line));
    if (debug != nullptr) setLocation(offset);
  }

  void beginBlock(const llvm::Twine& name) {
    auto* block = llvm::BasicBlock::Create(function_.getContext(), name, &function_);
    ir_.CreateBr(block);
    ir_.SetInsertPoint(block);
  }

  // If `nodes` starts with many variables to read or write, makes one call for them all, and
  // returns how many nodes they are.
  size_t lowerList(std::span<const Node> nodes) {
    constexpr size_t kShortestList = 8;
    bool isRead = nodes.front().kind == NodeKind::ReadItem;
    size_t nodesInItem = isRead ? 1 : 2;
    auto isItem = [&](size_t at) {
      return isRead ? nodes[at].kind == NodeKind::ReadItem
                    : nodes[at].kind == NodeKind::Variable &&
                          nodes[at + 1].kind == NodeKind::WriteItem;
    };
    size_t items = 0;
    while (items < nodes.size() / nodesInItem && isItem(items * nodesInItem)) ++items;
    if (items < kShortestList) return 0;
    ir_.CreateCall(isRead ? library.readList() : library.writeList(),
                   {symbols.listOf(nodes.first(items * nodesInItem)), ir_.getInt32(items)});
    return items * nodesInItem;
  }

  void lowerNode(const Node& node) {
    switch (node.kind) {
      case NodeKind::Number: return push({ir_.getInt64(tree.valueOf(node))});
      case NodeKind::Variable: return push(variable(node));
      case NodeKind::Add:
      case NodeKind::Subtract:
      case NodeKind::Multiply:
      case NodeKind::Divide: return calculate(node);
      case NodeKind::Assign: return assign(node, valueOf(pop()));
      case NodeKind::ReadItem:
        return assign(node, callAt(node, library.read(), {symbols.nameOf(node.variable())}));
      case NodeKind::Read: return;
      case NodeKind::WriteItem: ir_.CreateCall(library.write(), {valueOf(pop())}); return;
      case NodeKind::Write: callAt(node, library.endLine(), {}); return;
    }
  }

  Operand variable(const Node& node) {
    return {nullptr, symbols.variable(node.variable()), tree.nameOf(node)};
  }

  void assign(const Node& node, llvm::Value* value) {
    ir_.CreateStore(value, symbols.variable(node.variable()));
  }

  void calculate(const Node& node) {
    Operand second = pop();
    llvm::Value* left = valueOf(pop());
    llvm::Value* right = valueOf(second);
    push({callAt(node, library.checked(node.kind), {left, right})});
  }

  // Calls a function whose last two parameters are a line and a column.
  llvm::Value* callAt(const Node& node, llvm::Function* callee,
                      llvm::SmallVector<llvm::Value*, 4> arguments) {
    auto [line, column] = tree.positionOf(node);
    arguments.append({ir_.getInt32(line), ir_.getInt32(column)});
    return ir_.CreateCall(callee, arguments);
  }

  llvm::Value* valueOf(const Operand& operand) {
    if (operand.value != nullptr) return operand.value;
    return ir_.CreateAlignedLoad(ir_.getInt64Ty(), operand.address, llvm::Align(8), operand.name);
  }

  void push(Operand operand) { stack_.emplace_back(operand); }

  Operand pop() {
    std::optional<Operand> top = stack_.back();
    stack_.pop_back();
    return top ? *top : Operand{nullptr, symbols.carriedOperand(stack_.size()), "carried"};
  }

  void setLocation(uint32_t offset) {
    ir_.SetCurrentDebugLocation(debug->locationIn(function_, offset));
  }

  uint32_t index_;
  const Part& part_;
  llvm::Function& function_;
  llvm::IRBuilder<> ir_;
  std::vector<std::optional<Operand>>
      stack_;  // empty entries are still where the last part put them
};

}  // namespace

void lower(const Tree& tree, const Plan& plan, Unit unit, const Options& options,
           llvm::Module& module) {
  std::optional<DebugInfo> debugInfo;
  DebugInfo* debug =
      options.debugInfo ? &debugInfo.emplace(module, tree, options.optimise) : nullptr;
  Symbols symbols(module, tree, plan, unit, debug);
  // Every instruction runs once. So in a long program inlined checks are no faster, and only add
  // code to compile and to fetch.
  Library library(module, /*inlinesChecks=*/options.optimise && plan.parts.size() == 1);
  for (uint32_t part = unit.begin; part < unit.end; ++part) {
    PartLowering({tree, plan, options, symbols, library, debug}, part).run();
  }
  if (debug != nullptr) debug->finish();
}

}  // namespace spl::codegen
