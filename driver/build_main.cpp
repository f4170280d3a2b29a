// libexec/spl/spl-build: the only executable that holds LLVM.
#include <cstdlib>

#include "driver/build_command.h"

int main(int argc, char** argv) {
  using namespace spl::driver;
  auto define = [](CLI::App& command) { return defineBuildWith(command, buildWithLlvm); };
  // This skips LLVM's thousands of global destructors.
  std::_Exit(runCommandLine(argc, argv, {{"build", define}}));
}
