// Faults in how a program answers, wherever in the input it does so.
#pragma once

#include <span>

#include "assignment/faults/fault.h"
#include "assignment/judge/judge.h"

namespace spl::assignment {

struct OutputFault {
  // Which inputs it is about, by their first error.
  enum class After : uint8_t { Anything, LexicalError, LoneColon };

  std::string_view id;
  Symptom symptom;
  After after = After::Anything;
  std::string_view heading;  // empty if the symptom's own description will do
  std::string_view advice;
  std::string_view partOf;  // a program that has that fault as well has just that one

  Fault fault() const;
};

std::span<const OutputFault> outputFaults();

// Null if the symptom is not one of these.
const OutputFault* outputFaultFor(Symptom symptom, const Expectation& expectation);

// Takes the place of `wrong-expected-token` if every one of its messages names the token found.
const OutputFault& expectsTokenFound();

}  // namespace spl::assignment
