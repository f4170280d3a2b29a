#include "driver/commands.h"

int main(int argc, char** argv) {
  using namespace spl::driver;
  return runCommandLine(
      argc, argv, {{"grade", defineGrade}, {"rescore", defineRescore}, {"suite", defineSuite}});
}
