#include <fmt/format.h>

#include "codegen/direct/compile.h"
#include "driver/build_command.h"
#include "driver/command_line.h"
#include "support/diagnostic.h"

namespace spl::driver {
namespace {

#if SPL_FOR_WINDOWS
constexpr const char* kHostTarget = "x86_64-windows";
#elif defined(__x86_64__)
constexpr const char* kHostTarget = "x86_64-linux";
#else
constexpr const char* kHostTarget = "aarch64-linux";
#endif

[[noreturn]] void refuseWithoutLlvm(std::string_view what) {
  std::string problem = fmt::format("{} needs the LLVM back end", what);
  if (!SPL_LLVM) throw leftOut(kLlvmHelper, problem + ", which");
  throw Failure(ExitStatus::BadEnvironment, problem + "\nhelp: leave out --backend=direct");
}

// A name, or an LLVM triple such as x86_64-w64-mingw32 or x86_64-pc-linux-gnu.
direct::Target directTargetNamed(const std::string& name) {
  auto has = [&](const char* part) { return name.find(part) != std::string::npos; };
  if (has("-linux") && (name.starts_with("aarch64-") || name.starts_with("arm64-"))) {
    refuseWithoutLlvm("the target aarch64-linux");
  }
  if ((name.starts_with("x86_64-") || name.starts_with("amd64-")) && !has("x32")) {
    if (has("-linux")) return direct::Target::Linux;
    if (has("-windows") || has("-mingw") || has("-win32")) return direct::Target::Windows;
  }
  throw Failure(ExitStatus::BadEnvironment,
                fmt::format("unknown target {}\nhelp: the targets of the direct back end are "
                            "x86_64-linux, x86_64-windows",
                            backticked(name)));
}

}  // namespace

ExitStatus buildDirectly(const BuildOptions& options) {
  if (options.level != "0") refuseWithoutLlvm("-O" + options.level);
  if (options.debugInfo) refuseWithoutLlvm("-g");
  if (options.emit != "exe") refuseWithoutLlvm("--emit=" + options.emit);
  direct::Target target = directTargetNamed(options.target.value_or(kHostTarget));
  LargeVector<char> bytes;
  auto compile = [&](Tree& tree, PhaseTimes& times) {
    bytes =
        times.measure("generate code", [&] { return direct::compile(std::move(tree), target); });
    return std::string_view(bytes.data(), bytes.size());
  };
  return buildFile(options, target == direct::Target::Windows, compile);
}

}  // namespace spl::driver
