// Judges one answer. `spl grade` and the exported lit suites both come here, so they agree.
#pragma once

#include <string>
#include <vector>

#include "assignment/judge/expectation.h"
#include "assignment/run.h"

namespace spl::assignment {

struct Judgement {
  Verdict verdict = Verdict::Pass;
  std::string reason;  // for the student; the same for every case that fails in the same way
  std::string detail;  // tells apart failures with one reason that probably have different causes
  std::string answer;  // what the output says, without banners and layout
};

Judgement judge(const Expectation& expectation, const Run& run);

// Both are cut to a length that a person will read.
std::string inputExcerpt(std::string_view input);
std::string printedExcerpt(const Run& run);

// These take the lines that are not blank.
using Lines = std::vector<std::string>;
Judgement judgeScanner(const Expectation& expectation, const Lines& lines);
Judgement judgeParser(const Expectation& expectation, const Lines& lines);

}  // namespace spl::assignment
