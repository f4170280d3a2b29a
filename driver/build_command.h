// What `spl build` shares between its back ends. The direct one is in spl itself, and LLVM in the
// helper spl-build.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "ast/tree.h"
#include "driver/command_line.h"
#include "support/phase_times.h"

namespace spl::driver {

struct BuildOptions {
  std::string path;
  std::optional<std::string> output;
  std::string backend;
  std::string level = "0";
  std::string emit = "exe";
  std::optional<std::string> target;
  std::optional<unsigned> jobs;
  bool debugInfo = false;
  bool time = false;
};

// Returns the bytes of the output, which it keeps.
using Compiler = std::function<std::string_view(Tree& tree, PhaseTimes& times)>;

// Reads and checks the source, compiles it, and writes the output.
ExitStatus buildFile(const BuildOptions& options, bool isForWindows, const Compiler& compile);

ExitStatus buildDirectly(const BuildOptions& options);
ExitStatus buildWithLlvm(const BuildOptions& options);  // only in spl-build

// Defines the command, given what to do for --backend=llvm.
Action defineBuildWith(CLI::App& command, ExitStatus (*llvm)(const BuildOptions&));

}  // namespace spl::driver
