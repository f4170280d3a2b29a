// Judges one answer. `spl grade` and the exported lit suites both come here, so they agree.
#pragma once

#include <string>
#include <vector>

#include "assignment/judge/expectation.h"
#include "assignment/judge/habits.h"
#include "assignment/judge/symptom.h"
#include "assignment/run.h"

namespace spl::assignment {

struct Judgement {
  // The first symptom that is noted decides the verdict, so the worst must come first.
  void note(Symptom shown);

  Verdict verdict = Verdict::Pass;
  Symptom symptom = Symptom::None;
  std::vector<Symptom> lesser;  // those that would count if `symptom` were forgiven
  std::string reason;           // for the student
  std::string answer;           // what the output says, without banners and layout
  bool expectsWhatItFound = false;
  bool reachedLimit = false;  // of time, output or memory
};

Judgement judge(const Expectation& expectation, const Run& run, const Habits& habits = {});

// Both are cut to a length that a person will read.
std::string inputExcerpt(std::string_view input);
std::string printedExcerpt(const Run& run);

// The lines that a console would show, without blank ones and prompts to press a key.
using Lines = std::vector<std::string>;
Lines answerLines(std::string_view output);

// The line reports an error, and is not a token or a copy of the input that only reads like one.
bool isErrorLine(std::string_view line, const Expectation& expectation);

Judgement judgeScanner(const Expectation& expectation, const Lines& lines);
Judgement judgeParser(const Expectation& expectation, const Lines& lines, const Habits& habits);

}  // namespace spl::assignment
