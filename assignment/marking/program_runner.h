// Runs one student's program again and again, without paying in full for every time-out.
#pragma once

#include <optional>

#include "assignment/run.h"

namespace spl::assignment {

class ProgramRunner {
 public:
  ProgramRunner(RunProgram runProgram, const Limits& limits)
      : runProgram_(std::move(runProgram)), limits_(limits) {}

  Run run(std::string_view input);

 private:
  Limits currentLimits() const;

  RunProgram runProgram_;
  Limits limits_;
  int timeouts_ = 0;
  std::optional<std::chrono::microseconds> slowestFinish_;
};

}  // namespace spl::assignment
