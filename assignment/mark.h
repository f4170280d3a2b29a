// Marks one program. `spl grade` and `spl test` both come here, so they agree.
#pragma once

#include <functional>
#include <vector>

#include "assignment/faults/examiner.h"
#include "assignment/marking/marks.h"
#include "assignment/marking/program_runner.h"

namespace spl::assignment {

// Called after each case.
using Progress = std::function<void(size_t done, size_t total)>;

// In two steps, for a caller that has several programs and will mark only one of them.
class Marker {
 public:
  // Runs every case. `suite` and the program must outlive the marker.
  Marker(const Suite& suite, RunProgram runProgram, const Progress& onProgress = {});

  // The program gets some valid, non-empty input right, so it is an attempt at this assignment.
  bool isConvincing() const;

  // Finds the faults, which takes more runs, and scores.
  Marks marks();

 private:
  Finding sameAnswerAlways();
  std::vector<Finding> findFaults();
  Finding shownBy(const Answer& example, Finding finding);

  const Suite& suite_;
  ProgramRunner runner_;
  Habits habits_;
  std::vector<Answer> answers_;
};

inline Marks markProgram(const Suite& suite, RunProgram runProgram,
                         const Progress& onProgress = {}) {
  return Marker(suite, std::move(runProgram), onProgress).marks();
}

}  // namespace spl::assignment
