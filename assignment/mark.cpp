#include "assignment/mark.h"

#include "assignment/marking/findings.h"
#include "assignment/marking/score.h"

namespace spl::assignment {

Marker::Marker(const Suite& suite, RunProgram runProgram, const Progress& onProgress)
    : suite_(suite), runner_(std::move(runProgram), suite.rubric.limits) {
  for (const Case& one : suite.cases) {
    judgements_.push_back(judge(one.expectation, runner_.run(one.expectation.input)));
    if (onProgress) onProgress(judgements_.size(), suite.cases.size());
  }
}

bool Marker::isConvincing() const { return handlesValidInput(suite_, judgements_); }

Marks Marker::marks() {
  Marks marks;
  score(suite_, judgements_, marks);
  marks.findings = findFailures(suite_, judgements_, runner_);
  return marks;
}

}  // namespace spl::assignment
