#include "driver/commands.h"

int main(int argc, char** argv) {
  using namespace spl::driver;
  return runCommandLine(argc, argv,
                        {
                            {"run", defineRun},
                            {"check", defineCheck},
                            {"scan", defineScan},
                            {"parse", defineParse},
#ifdef SPL_HAS_GRAMMAR
                            {"grammar", defineGrammar},
#endif
                        });
}
