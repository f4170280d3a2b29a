#include "codegen/llvm/lower.h"

#include <gtest/gtest.h>
#include <llvm/IR/Verifier.h>

#include "parser/analyze.h"

namespace spl::codegen {
namespace {

std::string repeated(std::string_view text, int count) {
  std::string result;
  for (; count > 0; --count) result += text;
  return result;
}

void expectValidAndBounded(const Tree& tree, const Plan& plan, const Options& options) {
  for (Unit unit : plan.units) {
    llvm::LLVMContext context;
    llvm::Module module("test", context);
    lower(tree, plan, unit, options, module);
    EXPECT_FALSE(llvm::verifyModule(module, &llvm::errs()));
    for (const llvm::Function& function : module) EXPECT_LT(function.getInstructionCount(), 8000U);
  }
}

TEST(Lower, GivesValidBoundedFunctionsForEveryShapeOfProgram) {
  for (const std::string& text :
       {std::string(), repeated("read(a); b := a * 2 / (a - 1); write(a, b + 1);", 2000),
        "read(a); write(a" + repeated(" + a", 20000) + ");",
        "read(a" + repeated(", a", 20000) + ");",
        "read(a); write(" + repeated("a + a * (", 1000) + "a" + repeated(")", 1000) + ");"}) {
    SourceFile source("test", text);
    Analysis analysis = analyze(source, Warnings::Skip);
    ASSERT_FALSE(analysis.hasErrors);
    for (Units units : {Units::One, Units::Many}) {
      Plan plan = makePlan(analysis.tree, units);
      expectValidAndBounded(analysis.tree, plan, {});
      expectValidAndBounded(analysis.tree, plan, {.optimise = true, .debugInfo = true});
    }
  }
}

TEST(Target, IsFoundByNameOrTriple) {
  EXPECT_EQ(findTarget("x86_64-w64-mingw32").name, "x86_64-windows");
  EXPECT_EQ(findTarget("x86_64-pc-windows-msvc").name, "x86_64-windows");
  EXPECT_EQ(findTarget("arm64-unknown-linux-musl").name, "aarch64-linux");
  for (const Target& target : kTargets) EXPECT_EQ(&findTarget(target.name), &target);
  for (const char* other : {"", "x86_64", "arm64-apple-darwin", "x86_64-linux-gnux32"}) {
    EXPECT_THROW(findTarget(other), Failure) << other;
  }
}

}  // namespace
}  // namespace spl::codegen
