// One pass over the tree, with a stack of the operands that wait for their operator.
//
// A number or a variable makes no code: it goes on the stack, to become the operand of a later
// instruction. That is safe because no variable changes during an expression. An operator computes
// into the register that belongs to its depth in the stack:
//
//   x := a * 3 + b / c;     mov  rdi, [a]
//                           imul rdi, rdi, 3
//                           jo   stub 0
//                           mov  rax, [b]
//                           mov  rcx, [c]
//                           call divide
//                           mov  rsi, rax
//                           add  rdi, rsi
//                           jo   stub 1
//                           mov  [x], rdi
#include "codegen/direct/generate.h"

#include <algorithm>
#include <array>
#include <vector>

#include "ast/arithmetic.h"
#include "ast/value_stack.h"

namespace spl::direct {
namespace {

using enum Register;

// The registers for each depth. The runtime's `read` and `write` may change them, but are called
// only when no operand waits. Rax, rcx and rdx are for work within one operation.
constexpr std::array kResultRegisters = {Rdi, Rsi, R8, R9, R10, R11};

// Each of these points into the middle of 32 variables, which a displacement of one byte reaches.
constexpr std::array kBaseRegisters = {Rbp, R13, R14, R15};
constexpr int32_t kBytesPerBase = 256;

constexpr Register kOverflowHandler = Rbx;

// Variables have the first slots. Results that are too deep for a register have those after them.
Operand slot(size_t index) {
  auto offset = static_cast<int32_t>(index * sizeof(int64_t));
  int32_t base = std::min<int32_t>(offset / kBytesPerBase, kBaseRegisters.size() - 1);
  return memory(kBaseRegisters[base], offset - base * kBytesPerBase - kBytesPerBase / 2);
}

class Generator {
 public:
  Generator(Tree& tree, const runtime::EntryPoints& runtime, Assembler& x86, Places& places)
      : tree_(tree), runtime_(runtime), x86_(x86), places_(places), slots_(tree.names().size()) {}

  Generated run(runtime::Address limit) {
    runtime::Address stubs = nextStub_ = x86_.here();
    emitStubs();
    runtime::Address code = x86_.here();
    emitPrologue();
    consume(tree_.takeNodes(), [&](const Node& node) {
      if (x86_.here() <= limit) emit(node);
    });
    x86_.call(runtime_.finish);
    return {stubs, code, slots_ * sizeof(int64_t)};
  }

 private:
  // A jump leaves no trace of where it came from, but a call does. So each check jumps to a call of
  // its own. They come before the code, so that their addresses are known when it needs them.
  void emitStubs() {
    auto mayBeChecked = [](const Node& node) {
      return node.kind >= NodeKind::Add && node.kind <= NodeKind::Multiply;
    };
    for (auto count = std::ranges::count_if(tree_.nodes(), mayBeChecked); count > 0; --count) {
      x86_.call(kOverflowHandler);
    }
  }

  // The runtime passes the variables in rdi and the handler in rsi. The code never returns.
  void emitPrologue() {
    x86_.sub(Rsp, constant(8));  // A call needs the stack to be a multiple of 16.
    x86_.mov(kOverflowHandler, inRegister(Rsi));
    int32_t middle = kBytesPerBase / 2;
    for (Register base : kBaseRegisters) {
      x86_.lea(base, memory(Rdi, middle));
      middle += kBytesPerBase;
    }
  }

  void emit(const Node& node) {
    switch (node.kind) {
      case NodeKind::Number: return stack_.push(constant(tree_.valueOf(node)));
      case NodeKind::Variable: return stack_.push(variable(node));
      case NodeKind::Add:
      case NodeKind::Subtract:
      case NodeKind::Multiply:
      case NodeKind::Divide: return calculate(node);
      case NodeKind::Assign: return store(variable(node), stack_.pop());
      case NodeKind::ReadItem:
        places_.addRead(node);
        x86_.call(runtime_.read);
        return store(variable(node), inRegister(Rax));
      case NodeKind::Read: return;
      case NodeKind::WriteItem: load(Rdi, stack_.pop()); return x86_.call(runtime_.write);
      case NodeKind::Write: places_.addWrite(node); return x86_.call(runtime_.endLine);
    }
  }

  void calculate(const Node& node) {
    Operand right = stack_.pop();
    Operand left = stack_.pop();
    if (left.isConstant() && right.isConstant()) {
      // A fault is left for run time, which has output to write first.
      Outcome outcome = applyOperator(node.kind, left.value, right.value);
      if (outcome.fault == Fault::None) return stack_.push(constant(outcome.value));
    }
    size_t depth = stack_.size();
    bool hasRegister = depth < kResultRegisters.size();
    Register target = hasRegister ? kResultRegisters[depth] : Rax;
    if (node.kind == NodeKind::Divide) {
      divide(node, left, right);
      load(target, inRegister(Rax));
    } else {
      load(target, left);
      combine(node, target, right);
    }
    stack_.push(hasRegister ? inRegister(target) : spill(depth));
  }

  void combine(const Node& node, Register target, Operand right) {
    if (isWide(right)) right = load(Rcx, right);
    switch (node.kind) {
      case NodeKind::Add: x86_.add(target, right); break;
      case NodeKind::Subtract: x86_.sub(target, right); break;
      default: x86_.imul(target, right);
    }
    places_.addCheck(node);
    x86_.jo(nextStub_);
    nextStub_ += runtime::kStubSize;
  }

  // Leaves the quotient in rax. Only a divisor of 0 or -1 can fail, and idiv would crash on it.
  void divide(const Node& node, Operand left, Operand right) {
    load(Rax, left);
    load(Rcx, right);
    if (right.isConstant() && right.value != 0 && right.value != -1) {
      x86_.cqo();
      x86_.idiv(Rcx);
    } else {
      places_.addDivision(node);
      x86_.call(runtime_.divide);
    }
  }

  // Moves the result in rax to the slot for its depth.
  Operand spill(size_t depth) {
    size_t index = tree_.names().size() + depth - kResultRegisters.size();
    slots_ = std::max(slots_, index + 1);
    store(slot(index), inRegister(Rax));
    return slot(index);
  }

  Operand load(Register target, Operand source) {
    if (source != inRegister(target)) x86_.mov(target, source);
    return inRegister(target);
  }

  // No instruction moves from memory to memory.
  void store(Operand target, Operand source) {
    bool isReady = source.isConstant() ? !isWide(source) : source.kind == Operand::Kind::InRegister;
    x86_.mov(target, isReady ? source : load(Rax, source));
  }

  // Only a move to a register can hold a constant of more than 32 bits.
  static bool isWide(Operand operand) { return !fitsIn<int32_t>(operand.value); }

  static Operand variable(const Node& node) { return slot(indexOf(node.variable())); }

  Tree& tree_;
  const runtime::EntryPoints& runtime_;
  Assembler& x86_;
  Places& places_;
  ValueStack<Operand> stack_;
  runtime::Address nextStub_ = 0;
  size_t slots_;
};

}  // namespace

Generated generate(Tree& tree, const runtime::EntryPoints& runtime, runtime::Address limit,
                   Assembler& x86, Places& places) {
  return Generator(tree, runtime, x86, places).run(limit);
}

}  // namespace spl::direct
