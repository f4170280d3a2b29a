#include "assignment/mark.h"

#include <algorithm>

#include "assignment/faults/diagnose.h"
#include "assignment/marking/oddities.h"
#include "assignment/marking/score.h"
#include "support/mapped.h"

namespace spl::assignment {
namespace {

// What a program prints for every input cannot be told from a few cases, or from valid ones alone.
std::vector<Expectation> inputsToLearnFrom(const Suite& suite) {
  bool hasValid = false;
  bool hasInvalid = false;
  bool hasEmpty = false;
  for (const Case& one : suite.cases) {
    hasEmpty |= one.expectation.input.empty();
    (one.expectation.isValid ? hasValid : hasInvalid) |= !one.expectation.input.empty();
  }
  std::vector<Expectation> more;
  if (!hasEmpty) more.push_back(expect(suite.options.project, ""));
  if (!hasValid) more.push_back(expect(suite.options.project, "x := 1;\n"));
  if (!hasInvalid) more.push_back(expect(suite.options.project, "$\n"));
  return more;
}

Sample sampleOf(const Expectation& expectation, ProgramRunner& runner) {
  // Only the start of a flood is ever looked at again.
  constexpr size_t kKeptOfAFlood = 1024;
  Run run = runner.run(expectation.input);
  if (run.ending != Ending::Exited) {
    run.output = run.output.substr(0, kKeptOfAFlood);
    run.errors = run.errors.substr(0, kKeptOfAFlood);
  }
  return {&expectation, std::move(run)};
}

}  // namespace

Marker::Marker(const Suite& suite, RunProgram runProgram, const Progress& onProgress)
    : suite_(suite), runner_(std::move(runProgram), suite.rubric.limits) {
  std::vector<Sample> samples;
  for (const Case& one : suite.cases) {
    samples.push_back(sampleOf(one.expectation, runner_));
    if (onProgress) onProgress(samples.size(), suite.cases.size());
  }
  std::vector<Expectation> more = inputsToLearnFrom(suite);
  for (const Expectation& expectation : more) samples.push_back(sampleOf(expectation, runner_));

  habits_ = learnHabits(samples);
  samples.resize(suite.cases.size());
  for (const auto& [expectation, run] : samples) {
    answers_.push_back({expectation, judge(*expectation, run, habits_)});
  }
}

bool Marker::isConvincing() const { return handlesValidInput(answers_); }

Marks Marker::marks() {
  Marks marks;
  for (const Answer& answer : answers_) marks.verdicts.push_back(answer.judgement.verdict);
  marks.ignoresInput = ignoresInput(answers_);
  if (marks.ignoresInput) {
    marks.problem = kIgnoresInputProblem;
    marks.attention.emplace_back(kIgnoresInputNote);
    marks.findings = {sameAnswerAlways()};
  } else {
    if (!isConvincing()) {
      marks.attention.emplace_back("it gets no valid input right");
    }
    if (std::string note = acceptsAtRandom(answers_); !note.empty())
      marks.attention.push_back(note);
    marks.findings = findFaults();
  }
  score(suite_, marks);
  return marks;
}

Finding Marker::sameAnswerAlways() {
  Finding finding = {.fault = std::string(kIgnoresInput),
                     .reason = "The answer does not depend on the input."};
  for (size_t i = 0; i < answers_.size(); ++i) {
    if (answers_[i].judgement.verdict != Verdict::Pass) finding.cases.push_back(i);
  }
  auto plainest = std::ranges::min_element(finding.cases, {}, [&](size_t index) {
    return std::tuple(answers_[index].judgement.verdict != Verdict::Wrong,
                      suite_.groups[suite_.cases[index].group].isSecret,
                      answers_[index].expectation->input.size());
  });
  std::rotate(finding.cases.begin(), plainest, plainest + 1);
  return shownBy(answers_[finding.cases[0]], finding);
}

std::vector<Finding> Marker::findFaults() {
  Examiner examiner(suite_.options.project, [&](const Expectation& expectation) {
    return judge(expectation, runner_.run(expectation.input), habits_);
  });
  std::vector<bool> isSecret =
      mapped(suite_.cases, [&](const Case& one) { return suite_.groups[one.group].isSecret; });

  std::vector<Finding> findings;
  for (const Cause& cause : diagnose(answers_, isSecret, examiner)) {
    findings.push_back(shownBy(*cause.example, {.fault = cause.fault.id,
                                                .reason = cause.fault.heading,
                                                .advice = cause.fault.advice,
                                                .cases = cause.cases,
                                                .alsoIn = cause.alsoIn}));
  }
  return findings;
}

Finding Marker::shownBy(const Answer& example, Finding finding) {
  const auto& [expectation, judgement] = example;
  Run run = runner_.investigate(expectation->input);
  // A program that strays in memory may act otherwise when it is watched.
  if (judge(*expectation, run, habits_).verdict != judgement.verdict) {
    run = runner_.run(expectation->input);
  }
  finding.verdict = judgement.verdict;
  if (judgement.verdict == Verdict::Crash) finding.advice = judgement.reason;
  finding.input = expectation->input;
  finding.printed = printedExcerpt(run);
  finding.accepted = describeAccepted(*expectation);
  finding.place = run.place;
  return finding;
}

}  // namespace spl::assignment
