// libexec/spl/spl-build: the only executable that holds LLVM.
#include "driver/commands.h"

int main(int argc, char** argv) {
  using namespace spl::driver;
  return runCommandLine(argc, argv, {{"build", defineBuild}});
}
