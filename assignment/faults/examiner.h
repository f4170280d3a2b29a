// Tries a program on further inputs, each at most once, and counts what that costs.
#pragma once

#include <functional>
#include <map>
#include <string>

#include "assignment/judge/judge.h"

namespace spl::assignment {

struct Answer {
  const Expectation* expectation;
  Judgement judgement;
};

class Examiner {
 public:
  using Try = std::function<Judgement(const Expectation&)>;

  Examiner(Project project, Try tryProgram) : project_(project), try_(std::move(tryProgram)) {}

  // `answer.expectation` must outlive the examiner.
  void remember(const Answer& answer);

  // Null if the input is past a limit of the front end, if `isWanted` refuses it, or if it would
  // need a run and the allowance is spent.
  const Answer* examine(const std::string& input,
                        const std::function<bool(const Expectation&)>& isWanted = {});

  // The allowance is in runs and not in seconds, so feedback is the same on any machine. A run that
  // reaches a limit counts as many.
  void allow(int runs);

 private:
  Project project_;
  Try try_;
  std::map<std::string, Expectation, std::less<>> expectations_;
  std::map<std::string_view, Answer> answers_;
  long effortLeft_ = 0;
};

}  // namespace spl::assignment
