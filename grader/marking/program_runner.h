// Runs one student's program again and again, without paying in full for every time-out.
#pragma once

#include "grader/isolate/sandbox.h"

namespace spl::grader {

class ProgramRunner {
 public:
  ProgramRunner(const Workplace& place, const Limits& limits)
      : sandbox_(Sandbox::forProgram(place)), limits_(limits) {}

  Run run(std::string_view input);

 private:
  Limits currentLimits() const;

  Sandbox sandbox_;
  Limits limits_;
  int timeouts_ = 0;
  std::optional<std::chrono::microseconds> slowestFinish_;
};

}  // namespace spl::grader
