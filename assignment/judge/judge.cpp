#include "assignment/judge/judge.h"

#include <tuple>

#include "assignment/judge/token_lines.h"
#include "assignment/judge/wording.h"
#include "support/text.h"

namespace spl::assignment {
namespace {

// A console shows neither colour codes nor NUL.
std::string asShownOnAConsole(std::string_view output) {
  std::string shown;
  for (size_t i = 0; i < output.size(); ++i) {
    if (output.substr(i).starts_with("\x1B[")) {
      i = std::min(output.find_first_not_of("0123456789;", i + 2), output.size());
    } else if (output[i] != '\0') {
      shown += output[i];
    }
  }
  return shown;
}

// Keeping the console window open is a habit of Visual Studio's, and no part of the answer.
std::string_view withoutPausePrompt(std::string_view line) {
  std::string lower = lowerCase(line);
  for (std::string_view prompt : {"press any key", "press enter", "press <enter>", "press [enter]",
                                  "press return", "press a key", "hit enter", "hit any key"}) {
    line = line.substr(0, lower.find(prompt));
  }
  return line;
}

Judgement judgeText(const Expectation& expectation, std::string_view output, const Habits& habits) {
  Lines lines = answerLines(output);
  size_t printed = lines.size();
  for (const std::string& banner : habits.banners) {
    if (auto found = std::ranges::find(lines, banner); found != lines.end()) lines.erase(found);
  }
  Judgement judgement = expectation.project == Project::Scanner
                            ? judgeScanner(expectation, lines)
                            : judgeParser(expectation, lines, habits);
  if (lines.size() < printed) judgement.note(Symptom::ExtraLine);
  return judgement;
}

// How the streams interleave depends on buffering, so the order between them is never judged.
Judgement judgeStreams(const Expectation& expectation, const Run& run, const Habits& habits) {
  Judgement best = judgeText(expectation, run.output + "\n" + run.errors, habits);
  if (best.verdict == Verdict::Pass || run.output.empty() || run.errors.empty()) return best;
  // A message may be on one stream, and the token or character that it names on the other.
  for (auto [start, end] : {std::tie(run.output, run.errors), std::tie(run.errors, run.output)}) {
    if (!trimEnd(start, " ").ends_with(':') || split(end, kBlanks).size() != 1) continue;
    Judgement joined = judgeText(expectation, start + end, habits);
    if (joined.verdict < best.verdict) best = joined;
  }
  return best;
}

}  // namespace

void Judgement::note(Symptom shown) {
  if (shown == Symptom::None || shown == symptom) return;
  if (symptom == Symptom::None) {
    symptom = shown;
    verdict = verdictOf(shown);
    reason = describe(shown);
  } else if (std::ranges::count(lesser, shown) == 0) {
    lesser.push_back(shown);
  }
}

Judgement judge(const Expectation& expectation, const Run& run, const Habits& habits) {
  Judgement judgement;
  switch (run.ending) {
    case Ending::Exited: return judgeStreams(expectation, run, habits);
    case Ending::TimedOut: judgement.note(Symptom::Timeout); break;
    case Ending::OutputLimit: judgement.note(Symptom::OutputLimit); break;
    default:
      judgement.note(Symptom::Crash);
      judgement.reason = "The program crashes: " + describeCrash(run) + ".";
  }
  judgement.reachedLimit = judgement.verdict != Verdict::Crash || run.ranOutOfMemory;
  return judgement;
}

Lines answerLines(std::string_view output) {
  Lines lines;
  std::string shown = asShownOnAConsole(output);
  for (std::string_view line : split(shown, "\r\n")) {
    line = trimEnd(withoutPausePrompt(line));
    // A message that names a line feed as its character is broken in two by it.
    if (line == "." && !lines.empty() && lines.back().ends_with(':')) {
      lines.back() += " .";
    } else if (!line.empty()) {
      lines.emplace_back(line);
    }
  }
  return lines;
}

bool isErrorLine(std::string_view line, const Expectation& expectation) {
  return reportsError(line) && !readTokenLine(line) && !echoesInput(line, expectation);
}

std::string inputExcerpt(std::string_view input) {
  if (input.empty()) return "(an empty file)\n";
  std::string shown = excerpt(replaceAll(input, "\t", "<TAB>"));
  if (trim(shown).empty()) shown = "(only white space)\n";
  return input.ends_with('\n') ? shown : shown + "(the file ends here, without a line end)\n";
}

std::string printedExcerpt(const Run& run) {
  std::string printed =
      run.console.empty() ? excerpt(run.output) + excerpt(run.errors) : excerpt(run.console);
  return trim(printed).empty() ? "(no output)\n" : printed;
}

}  // namespace spl::assignment
