// A student's program, built and ready to run in a sandbox of its own.
#pragma once

#include <optional>
#include <string_view>

#include "grader/choose/candidates.h"
#include "grader/compile/builder.h"

namespace spl::grader {

class BuiltProgram {
 public:
  // Both must outlive the program.
  BuiltProgram(const Candidate& candidate, const Toolchain& toolchain);

  const Build& build() const { return build_; }

  // Only if the build succeeded. Throws SandboxFailure.
  Run run(std::string_view input, const Limits& limits);

 private:
  void investigate(Run& run, std::string_view input, const Limits& limits);

  const Candidate& candidate_;
  const Toolchain& toolchain_;
  Workplace place_;
  Build build_;
  std::optional<Sandbox> sandbox_;
};

// Builds and runs a program that is known to be good, and throws Failure if that goes wrong.
void confirmMachineWorks(const Toolchain& toolchain);

}  // namespace spl::grader
