// What the spl executable and its private helpers share: parsing the command line, --help, and
// turning a failure into a message and an exit status.
#pragma once

#include <functional>
#include <initializer_list>
#include <string_view>

#include "support/failure.h"

namespace CLI {
class App;
}  // namespace CLI

namespace spl::driver {

// Does a command's work once its options are parsed.
using Action = std::function<ExitStatus()>;

struct Definition {
  std::string_view name;
  Action (*define)(CLI::App& command);  // adds the options, and examples as the footer
};

// Loading LLVM or the archive libraries takes longer than most commands run, so what needs them
// lives in executables of their own under libexec/spl. A build may leave either out.
struct Helper {
  std::string_view name;
  std::string_view option;  // of CMake
  bool isBuilt;
};

inline constexpr Helper kLlvmHelper = {"spl-build", "SPL_LLVM", SPL_LLVM};
inline constexpr Helper kGraderHelper = {"spl-grade", "SPL_GRADER", SPL_GRADER};

// Says that `feature` needs a helper which this build of spl lacks, and how to get it.
Failure leftOut(const Helper& helper, std::string_view feature);

// Starts again in `helper` with the same command line, so call it before reading any input. If the
// helper was left out, throws a Failure that says so of `feature`, such as "`--emit=llvm`".
[[noreturn]] void handOver(const Helper& helper, std::string_view feature);

// Prints "spl: error: " and the message on stderr.
void printFailure(std::string_view message);

// A command that is not among `linkedIn` is handed to the helper executable that has it.
int runCommandLine(int argc, char** argv, std::initializer_list<Definition> linkedIn);

}  // namespace spl::driver
