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
  // As run, with Run::console and Run::place if they can be had. It costs several runs, so it is
  // for the few inputs that are shown to the student.
  Run investigate(std::string_view input);

 private:
  Limits currentLimits() const;

  RunProgram runProgram_;
  Limits limits_;
  int timeouts_ = 0;
  std::optional<std::chrono::microseconds> slowestFinish_;
};

}  // namespace spl::assignment
