// The systems that spl can build for.
#pragma once

#include <array>
#include <string_view>

namespace spl::codegen {

struct Target {
  std::string_view name;
  std::string_view triple;
  std::string_view cpu;
  const std::string_view* runtimeArchive;

  bool isWindows() const { return name.ends_with("windows"); }
};

extern const std::array<Target, 3> kTargets;

const Target& hostTarget();

// By name or by any LLVM triple for the same system. Throws Failure, listing the known ones.
const Target& findTarget(std::string_view nameOrTriple);

}  // namespace spl::codegen
