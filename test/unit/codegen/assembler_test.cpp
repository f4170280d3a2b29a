// Every form of every instruction, as LLVM's disassembler reads it.
#include "codegen/direct/assembler.h"

#include <fmt/format.h>
#include <gtest/gtest.h>
#include <llvm-c/Disassembler.h>
#include <llvm-c/Target.h>

#include <array>
#include <functional>
#include <string>
#include <vector>

namespace spl::direct {
namespace {

constexpr std::array kRegisterNames = {"rax", "rcx", "rdx", "rbx", "rsp", "rbp", "rsi", "rdi",
                                       "r8",  "r9",  "r10", "r11", "r12", "r13", "r14", "r15"};
constexpr std::array<int64_t, 8> kNarrowValues = {1,    -1,   127,       128,
                                                  -128, -129, INT32_MAX, INT32_MIN};

struct NamedOperand {
  Operand operand;
  std::string name;
};

std::vector<NamedOperand> allRegisters() {
  std::vector<NamedOperand> all;
  all.reserve(std::size(kRegisterNames));
  for (const char* name : kRegisterNames) {
    all.push_back({inRegister(static_cast<Register>(all.size())), name});
  }
  return all;
}

std::vector<NamedOperand> allPlaces() {
  std::vector<NamedOperand> all;
  for (const auto& [base, name] : allRegisters()) {
    if (name == "rsp" || name == "r12") continue;
    for (int64_t by : kNarrowValues) {
      all.push_back({memory(base.base, static_cast<int32_t>(by)),
                     fmt::format("qword ptr [{} {} {}]", name, by < 0 ? '-' : '+', std::abs(by))});
    }
  }
  return all;
}

class Encoding : public testing::Test {
 protected:
  Encoding() {
    LLVMInitializeX86TargetInfo();
    LLVMInitializeX86TargetMC();
    LLVMInitializeX86Disassembler();
    llvm_ = LLVMCreateDisasm("x86_64-linux", nullptr, 0, nullptr, nullptr);
    LLVMSetDisasmOptions(llvm_, LLVMDisassembler_Option_AsmPrinterVariant);  // Intel's syntax
  }
  ~Encoding() override { LLVMDisasmDispose(llvm_); }

  // Expects exactly one instruction.
  std::string read(const std::function<void(Assembler&)>& emit) {
    Bytes bytes;
    Assembler x86(bytes, 1000);
    emit(x86);
    char text[100] = {};
    EXPECT_EQ(LLVMDisasmInstruction(llvm_, reinterpret_cast<uint8_t*>(bytes.data()), bytes.size(),
                                    0, text, sizeof text),
              bytes.size());
    std::string line = text + 1;
    std::ranges::replace(line, '\t', ' ');
    return line;
  }

 private:
  LLVMDisasmContextRef llvm_;
};

TEST_F(Encoding, OfARegisterWithARegisterOrMemory) {
  std::vector<NamedOperand> sources = allPlaces();
  std::ranges::copy(allRegisters(), std::back_inserter(sources));
  for (const NamedOperand& target : allRegisters()) {
    Register r = target.operand.base;
    for (const NamedOperand& source : sources) {
      std::string operands = target.name + ", " + source.name;
      ASSERT_EQ(read([&](Assembler& x86) { x86.mov(r, source.operand); }), "mov " + operands);
      ASSERT_EQ(read([&](Assembler& x86) { x86.add(r, source.operand); }), "add " + operands);
      ASSERT_EQ(read([&](Assembler& x86) { x86.sub(r, source.operand); }), "sub " + operands);
      ASSERT_EQ(read([&](Assembler& x86) { x86.imul(r, source.operand); }), "imul " + operands);
      ASSERT_EQ(read([&](Assembler& x86) { x86.mov(source.operand, target.operand); }),
                "mov " + source.name + ", " + target.name);
    }
  }
}

TEST_F(Encoding, OfConstants) {
  for (int64_t value : kNarrowValues) {
    for (const NamedOperand& target : allRegisters()) {
      Register r = target.operand.base;
      ASSERT_EQ(read([&](Assembler& x86) { x86.add(r, constant(value)); }),
                fmt::format("add {}, {}", target.name, value));
      ASSERT_EQ(read([&](Assembler& x86) { x86.sub(r, constant(value)); }),
                fmt::format("sub {}, {}", target.name, value));
      ASSERT_EQ(read([&](Assembler& x86) { x86.imul(r, constant(value)); }),
                fmt::format("imul {0}, {0}, {1}", target.name, value));
    }
    for (const NamedOperand& place : allPlaces()) {
      ASSERT_EQ(read([&](Assembler& x86) { x86.mov(place.operand, constant(value)); }),
                fmt::format("mov {}, {}", place.name, value));
    }
  }
}

TEST_F(Encoding, OfAConstantOfAnySizeIntoARegister) {
  for (const NamedOperand& target : allRegisters()) {
    auto load = [&](int64_t value) {
      return read([&](Assembler& x86) { x86.mov(target.operand.base, constant(value)); });
    };
    std::string lowHalf =
        target.operand.base < Register::R8 ? "e" + target.name.substr(1) : target.name + "d";
    for (int64_t value : {int64_t{0}, int64_t{INT32_MAX} + 1, int64_t{UINT32_MAX}}) {
      EXPECT_EQ(load(value), fmt::format("mov {}, {}", lowHalf, value));
    }
    for (int64_t value : {int64_t{-1}, int64_t{UINT32_MAX} + 1, INT64_MAX, INT64_MIN}) {
      EXPECT_EQ(load(value), fmt::format("movabs {}, {}", target.name, value));
    }
  }
}

TEST_F(Encoding, OfTheRest) {
  using enum Register;
  EXPECT_EQ(read([](Assembler& x86) { x86.lea(R13, memory(Rdi, 384)); }), "lea r13, [rdi + 384]");
  EXPECT_EQ(read([](Assembler& x86) { x86.cqo(); }), "cqo");
  EXPECT_EQ(read([](Assembler& x86) { x86.idiv(Rcx); }), "idiv rcx");
  EXPECT_EQ(read([](Assembler& x86) { x86.idiv(R9); }), "idiv r9");
  EXPECT_EQ(read([](Assembler& x86) { x86.call(Rbx); }), "call rbx");
  // LLVM shows the distance from the end of the instruction, which begins at 1000.
  EXPECT_EQ(read([](Assembler& x86) { x86.call(2000); }), "call 995");
  EXPECT_EQ(read([](Assembler& x86) { x86.jo(0); }), "jo -1006");
}

}  // namespace
}  // namespace spl::direct
