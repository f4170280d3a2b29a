// Any bytes as an input and as what a program printed for it: INPUT \1 STDOUT \1 STDERR.
#include <algorithm>
#include <array>
#include <cassert>
#include <cstdint>

#include "assignment/faults/diagnose.h"
#include "assignment/judge/handout.h"
#include "support/text.h"

namespace {

using namespace spl::assignment;

std::string takePart(std::string_view& bytes) {
  std::string part(bytes.substr(0, bytes.find('\1')));
  bytes.remove_prefix(std::min(part.size() + 1, bytes.size()));
  return part;
}

bool isPlain(std::string_view input) {
  return std::ranges::all_of(input, [](char c) { return c == '\n' || (c >= ' ' && c <= '~'); });
}

// The course's own answer must always pass.
void checkModelAnswer(const Expectation& expectation) {
  std::string answer;
  if (expectation.project == Project::Parser) {
    answer = expectation.error ? expectation.error->courseLine : std::string(kSuccessLine);
  } else {
    for (const Lexeme& lexeme : expectation.lexemes) answer += tokenLine(lexeme) + "\n";
  }
  assert(judge(expectation, {{}, answer, ""}).verdict == Verdict::Pass);
}

// A failure, whatever it is, must be put down to a fault that a rubric can name.
void checkDiagnosis(const Answer& answer, const Run& run) {
  static const std::vector<std::string> ids = faultIds();
  Examiner examiner(answer.expectation->project,
                    [&](const Expectation& other) { return judge(other, run); });
  std::vector<Cause> causes = diagnose({&answer, 1}, {false}, examiner);
  assert(causes.size() == (answer.judgement.verdict == Verdict::Pass ? 0 : 1));
  assert(causes.empty() || spl::isOneOf(causes[0].fault.id, ids));
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  constexpr size_t kLongestDiagnosed = 16;
  std::string_view bytes(reinterpret_cast<const char*>(data), size);
  std::string input = spl::decodeText(takePart(bytes));
  Run run = {{}, takePart(bytes), takePart(bytes)};
  for (Project project : {Project::Scanner, Project::Parser}) {
    Expectation expectation = expect(project, input);
    if (isPlain(input)) checkModelAnswer(expectation);

    Answer answer = {&expectation, judge(expectation, run)};
    Verdict verdict = answer.judgement.verdict;
    assert(verdict <= Verdict::Wrong &&
           (verdict == Verdict::Pass) == answer.judgement.reason.empty());
    // The stream that an answer is on, and blank lines before it, never matter.
    if (run.errors.empty())
      assert(judge(expectation, {{}, "", "\n\n" + run.output}).verdict == verdict);
    if (input.size() <= kLongestDiagnosed) checkDiagnosis(answer, run);

    Expectation empty = expect(project, "");
    std::array samples = {Sample{&expectation, run}, Sample{&empty, {{}, run.output, ""}}};
    judge(expectation, run, learnHabits(samples));
    printedExcerpt(run);
  }
  return 0;
}
