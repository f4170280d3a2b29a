#include "driver/commands.h"

int main(int argc, char** argv) {
  using namespace spl::driver;
  return runCommandLine(argc, argv,
                        {
                            {"scan", defineScan},
                            {"parse", defineParse},
#ifdef SPL_HAS_GRAMMAR
                            {"grammar", defineGrammar},
#endif
                        });
}
