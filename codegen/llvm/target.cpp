#include "codegen/llvm/target.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <llvm/TargetParser/Triple.h>

#include <vector>

#include "codegen/embedded.h"
#include "support/diagnostic.h"
#include "support/failure.h"

namespace spl::codegen {

constinit const std::array<Target, 3> kTargets = {{
    {"x86_64-linux", "x86_64-pc-linux-gnu", "x86-64", &embedded::x86_64_linux_a},
    {"aarch64-linux", "aarch64-unknown-linux-gnu", "generic", &embedded::aarch64_linux_a},
    {"x86_64-windows", "x86_64-pc-windows-msvc", "x86-64", &embedded::x86_64_windows_a},
}};

const Target& hostTarget() {
#ifdef __aarch64__
  return findTarget("aarch64-linux");
#else
  return findTarget("x86_64-linux");
#endif
}

// Executables use no C library, so the triple's vendor and library do not matter.
const Target& findTarget(std::string_view nameOrTriple) {
  llvm::Triple wanted(llvm::Triple::normalize(nameOrTriple));
  bool hasShortPointers = wanted.isX32() || wanted.getEnvironment() == llvm::Triple::GNUILP32;
  std::vector<std::string_view> names;
  for (const Target& target : kTargets) {
    llvm::Triple known(target.triple);
    if (wanted.getArch() == known.getArch() && wanted.getOS() == known.getOS() &&
        !hasShortPointers) {
      return target;
    }
    names.push_back(target.name);
  }
  throw Failure(ExitStatus::BadEnvironment,
                fmt::format("unknown target {}\nhelp: the targets are {}", backticked(nameOrTriple),
                            fmt::join(names, ", ")));
}

}  // namespace spl::codegen
