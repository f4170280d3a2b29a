// A student's answers against the right ones.
#pragma once

#include <string>
#include <vector>

#include "grammar/analysis/reasons.h"
#include "support/diagnostic.h"

namespace spl::grammar {

struct Fault {
  std::string element;  // a symbol, ε or a production
  Reason reason;
};

struct MarkedAnswer {
  std::string question;
  std::string place;  // the question, unless naming it would give the answer away
  uint32_t line;      // 0 for an entry that was left out of a table
  std::vector<Fault> missing;
  std::vector<Fault> extra;

  bool isRight() const { return missing.empty() && extra.empty(); }
};

struct Marking {
  std::vector<MarkedAnswer> answers;
  std::vector<std::string> unanswered;  // of the kinds that have some answer
  std::vector<Diagnostic> diagnostics;  // of the answers' file
  size_t unreadable = 0;
  bool leavesOutEpsilon = false;  // No FIRST set has ε, so none was asked to.

  size_t rightCount() const;
  bool allRight() const { return unreadable == 0 && rightCount() == answers.size(); }
};

// Throws NotationError if there is no answer at all, and LimitExceeded.
Marking checkAnswers(const Grammar& grammar, const SourceFile& answers);

}  // namespace spl::grammar
