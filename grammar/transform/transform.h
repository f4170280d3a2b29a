// Rewriting a grammar without changing its language.
#pragma once

#include <string>
#include <vector>

#include "grammar/core/grammar.h"

namespace spl::grammar {

// They are applied in this order. Every Grammar is BNF already, so that needs no flag.
struct TransformPlan {
  bool removeUseless = false;
  bool removeLeftRecursion = false;
  bool leftFactor = false;
  bool toCnf = false;
  bool recordsSteps = false;
};

struct TransformStep {
  std::string title;
  std::string rules;  // those that the step changed or added, one a line
};

struct Transformed {
  Grammar grammar;  // if the language is empty, the start symbol may have no productions
  std::vector<TransformStep> steps;
  std::vector<std::string> notes;  // what was dropped, and what could not be done
};

// Terminals keep their numbers. Throws LimitExceeded.
Transformed transform(const Grammar& grammar, TransformPlan plan);

// Every production is A -> B C or A -> a, but for S -> ε where S is on no right side.
bool isChomskyNormalForm(const Grammar& grammar);

// Throws Failure if the start symbol derives nothing; `consequence` completes the message.
void refuseEmptyLanguage(const Grammar& grammar, std::string_view consequence);

}  // namespace spl::grammar
