#include "assignment/marking/program_runner.h"

#include <algorithm>

namespace spl::assignment {
namespace {

using std::chrono::milliseconds;

constexpr int kFullTimeouts = 2;
constexpr int kMarginOverSlowest = 10;
constexpr milliseconds kShortestLimit{20};

}  // namespace

Run ProgramRunner::run(std::string_view input) {
  // The margin is worked out from small inputs, so it says nothing of a large one.
  constexpr size_t kLargeInput = size_t{16} << 10;
  Limits limits = input.size() > kLargeInput ? limits_ : currentLimits();
  Run run = runProgram_(input, limits);
  // A virtual machine can stall for longer than a short limit and charge that to the program.
  bool deservesAnotherTry = limits.wall < limits_.wall && slowestFinish_;
  if (run.ending == Ending::TimedOut && deservesAnotherTry) run = runProgram_(input, limits);

  if (run.ending == Ending::TimedOut) {
    ++timeouts_;
  } else if (run.ending == Ending::Exited) {
    slowestFinish_ = std::max(run.used, slowestFinish_.value_or(run.used));
  }
  return run;
}

Run ProgramRunner::investigate(std::string_view input) {
  Limits limits = limits_;
  limits.mayInvestigate = true;
  return runProgram_(input, limits);
}

// A program that has shown that it hangs still gets every case, as it may pass many of them, but
// only with a wide margin over the time that it has been seen to need.
Limits ProgramRunner::currentLimits() const {
  if (timeouts_ < kFullTimeouts) return limits_;
  auto needed = std::chrono::ceil<milliseconds>(slowestFinish_.value_or(milliseconds(0)));
  milliseconds allowed = std::max(kShortestLimit, kMarginOverSlowest * needed);
  Limits limits = limits_;
  limits.cpu = std::min(limits.cpu, allowed);
  limits.wall = std::min(limits.wall, allowed);
  return limits;
}

}  // namespace spl::assignment
