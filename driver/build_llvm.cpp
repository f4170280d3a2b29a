#include "codegen/llvm/compile.h"
#include "driver/build_command.h"
#include "support/process.h"

namespace spl::driver {
namespace {

codegen::Emit emitNamed(std::string_view name) {
  using enum codegen::Emit;
  if (name == "obj") return Object;
  if (name == "asm") return Assembly;
  return name == "llvm" ? LlvmIr : Executable;
}

}  // namespace

ExitStatus buildWithLlvm(const BuildOptions& options) {
  codegen::Options settings = {
      .target = options.target ? &codegen::findTarget(*options.target) : &codegen::hostTarget(),
      .emit = emitNamed(options.emit),
      .optimise = options.level == "2",
      .debugInfo = options.debugInfo,
      .threads = options.jobs ? *options.jobs : availableCores()};
  std::string bytes;
  return buildFile(options, settings.target->isWindows(), [&](Tree& tree, PhaseTimes& times) {
    return std::string_view(bytes = codegen::compile(tree, settings, times));
  });
}

}  // namespace spl::driver
