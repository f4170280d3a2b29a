// bin/spl: the commands that start at once. It hands the others to their helpers.
#include "driver/commands.h"

int main(int argc, char** argv) {
  using namespace spl::driver;
  return runCommandLine(argc, argv,
                        {{"build", defineBuild},
                         {"run", defineRun},
                         {"check", defineCheck},
                         {"scan", defineScan},
                         {"parse", defineParse},
                         {"test", defineTest},
                         {"grammar", defineGrammar}});
}
