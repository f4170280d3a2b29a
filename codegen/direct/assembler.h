// Encodes the few x86-64 instructions that we need. All work on 64 bits. Most have this form:
//
//   REX   opcode   ModRM   [displacement]   [constant]
//
// ModRM names a register, and another register or a place in memory. Registers are numbered 0 to
// 15, but ModRM has three bits for each, so their fourth bits are in REX.
#pragma once

#include <cstdint>

#include "codegen/direct/bytes.h"

namespace spl::direct {

// Rsp and R12 cannot be the base of a place in memory here: that takes one more byte.
enum class Register : uint8_t {
  // clang-format off
  Rax, Rcx, Rdx, Rbx, Rsp, Rbp, Rsi, Rdi, R8, R9, R10, R11, R12, R13, R14, R15
  // clang-format on
};

template <typename Narrow>
constexpr bool fitsIn(int64_t value) {
  return value == static_cast<Narrow>(value);
}

struct Operand {
  // The last three have the numbers of ModRM's modes. Near memory has a displacement of one byte.
  enum class Kind : uint8_t { Constant, NearMemory, FarMemory, InRegister };

  Kind kind = Kind::Constant;
  Register base = Register::Rax;
  int64_t value = 0;  // the constant, or the displacement

  bool isConstant() const { return kind == Kind::Constant; }
  bool operator==(const Operand&) const = default;
};

constexpr Operand constant(int64_t value) {
  return {Operand::Kind::Constant, Register::Rax, value};
}
constexpr Operand inRegister(Register name) { return {Operand::Kind::InRegister, name}; }
constexpr Operand memory(Register base, int32_t displacement) {
  return {fitsIn<int8_t>(displacement) ? Operand::Kind::NearMemory : Operand::Kind::FarMemory, base,
          displacement};
}

// As in Intel's manual, volume 2. A comment gives the operands, target first: r is the register of
// ModRM, r/m its register or memory, and imm a constant.
enum class Opcode : uint16_t {
  Add = 0x03,               // r, r/m
  Sub = 0x2B,               // r, r/m
  Imul = 0x0FAF,            // r, r/m
  MovToRegister = 0x8B,     // r, r/m
  MovToMemory = 0x89,       // r/m, r
  Lea = 0x8D,               // r, m
  ImulByConstant = 0x69,    // r, r/m, imm32
  ImulByByte = 0x6B,        // r, r/m, imm8
  MovWholeConstant = 0xB8,  // imm32, or with REX.W imm64; the register is added to the opcode
  Cqo = 0x99,               // spreads the sign of rax over rdx
  Call = 0xE8,              // a distance of 32 bits
  Jo = 0x0F80,              // the same
  // For these, ModRM holds an Extension in place of r.
  ArithmeticConstant = 0x81,  // r/m, imm32
  ArithmeticByte = 0x83,      // r/m, imm8
  MovConstant = 0xC7,         // r/m, imm32
  Unary = 0xF7,               // r/m
  Indirect = 0xFF,            // r/m
};

enum class Extension : uint8_t { Add = 0, Mov = 0, Call = 2, Sub = 5, Idiv = 7 };

// Each function appends one instruction. A constant must fit in 32 bits, except to mov a register.
class Assembler {
 public:
  // The first byte of `code` will be at the address `origin`.
  Assembler(Bytes& code, uint32_t origin) : code_(code), origin_(origin) {}

  uint32_t here() const { return origin_ + code_.size(); }

  void mov(Register target, Operand source) {
    if (!source.isConstant()) return end(encode(Opcode::MovToRegister, target, source));
    bool isShort = fitsIn<uint32_t>(source.value);  // Setting the low half clears the high half.
    char* at = begin();
    if (!isShort || target >= Register::R8) *at++ = rex(!isShort, Register::Rax, target);
    *at++ = static_cast<char>(static_cast<int>(Opcode::MovWholeConstant) + lowBits(target));
    end(isShort ? put<uint32_t>(at, source.value) : put(at, source.value));
  }

  // The source is a register or a constant.
  void mov(Operand target, Operand source) {
    if (!source.isConstant()) return end(encode(Opcode::MovToMemory, source.base, target));
    end(put<int32_t>(encode(Opcode::MovConstant, Extension::Mov, target), source.value));
  }

  void lea(Register target, Operand place) { end(encode(Opcode::Lea, target, place)); }

  void add(Register target, Operand source) {
    combine(Opcode::Add, Extension::Add, target, source);
  }
  void sub(Register target, Operand source) {
    combine(Opcode::Sub, Extension::Sub, target, source);
  }

  void imul(Register target, Operand source) {
    if (!source.isConstant()) return end(encode(Opcode::Imul, target, source));
    withConstant(Opcode::ImulByByte, Opcode::ImulByConstant, target, target, source.value);
  }

  void cqo() { end(putOpcode(put(begin(), rex(true, Register::Rax, Register::Rax)), Opcode::Cqo)); }
  void idiv(Register divisor) { end(encode(Opcode::Unary, Extension::Idiv, inRegister(divisor))); }

  void jo(uint32_t address) { branch(Opcode::Jo, address); }
  void call(uint32_t address) { branch(Opcode::Call, address); }

  // Two bytes long: it needs no REX, so the register must be below R8.
  void call(Register target) {
    end(putModRm(putOpcode(begin(), Opcode::Indirect), Extension::Call, inRegister(target)));
  }

 private:
  static constexpr size_t kLongestInstruction = 15;

  char* begin() { return code_.roomFor(kLongestInstruction); }
  void end(const char* at) { code_.endAt(at); }

  void combine(Opcode opcode, Extension extension, Register target, Operand source) {
    if (!source.isConstant()) return end(encode(opcode, target, source));
    withConstant(Opcode::ArithmeticByte, Opcode::ArithmeticConstant, extension, target,
                 source.value);
  }

  void withConstant(Opcode forByte, Opcode forMore, auto r, Register target, int64_t value) {
    bool isByte = fitsIn<int8_t>(value);
    char* at = encode(isByte ? forByte : forMore, r, inRegister(target));
    end(isByte ? put<int8_t>(at, value) : put<int32_t>(at, value));
  }

  // The distance counts from the end of the instruction.
  void branch(Opcode opcode, uint32_t address) {
    char* at = putOpcode(begin(), opcode);
    uint32_t next = origin_ + (at - code_.data()) + sizeof(uint32_t);
    end(put<uint32_t>(at, address - next));
  }

  // `r` is a Register or an Extension.
  char* encode(Opcode opcode, auto r, Operand rm) {
    return putModRm(putOpcode(put(begin(), rex(true, r, rm.base)), opcode), r, rm);
  }

  static int lowBits(auto number) { return static_cast<int>(number) & 7; }
  static int highBit(auto number) { return static_cast<int>(number) >> 3; }

  static char rex(bool is64Bits, auto r, Register rm) {
    return static_cast<char>(0b0100'0000 | int{is64Bits} << 3 | highBit(r) << 2 | highBit(rm));
  }

  static char* putOpcode(char* at, Opcode opcode) {
    auto bytes = static_cast<uint16_t>(opcode);
    if (bytes > UINT8_MAX) at = put<uint8_t>(at, bytes >> 8);
    return put<uint8_t>(at, bytes);
  }

  // All four bytes of the displacement are written, and as many kept as the mode has.
  static char* putModRm(char* at, auto r, Operand rm) {
    static constexpr uint8_t kDisplacementBytes[] = {0, 1, 4, 0};
    auto mode = static_cast<int>(rm.kind);
    at = put<uint8_t>(at, mode << 6 | lowBits(r) << 3 | lowBits(rm.base));
    put<int32_t>(at, rm.value);
    return at + kDisplacementBytes[mode];
  }

  Bytes& code_;
  uint32_t origin_;
};

}  // namespace spl::direct
