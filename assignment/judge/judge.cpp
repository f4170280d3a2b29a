#include "assignment/judge/judge.h"

#include <tuple>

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

Judgement judgeText(const Expectation& expectation, std::string_view output) {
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
  return expectation.project == Project::Scanner ? judgeScanner(expectation, lines)
                                                 : judgeParser(expectation, lines);
}

// How the streams interleave depends on buffering, so the order between them is never judged.
Judgement judgeStreams(const Expectation& expectation, const Run& run) {
  Judgement best = judgeText(expectation, run.output + "\n" + run.errors);
  if (best.verdict == Verdict::Pass || run.output.empty() || run.errors.empty()) return best;
  // A message may be on one stream, and the token or character that it names on the other.
  for (auto [start, end] : {std::tie(run.output, run.errors), std::tie(run.errors, run.output)}) {
    if (!trimEnd(start, " ").ends_with(':') || split(end, kBlanks).size() != 1) continue;
    Judgement joined = judgeText(expectation, start + end);
    if (joined.verdict < best.verdict) best = joined;
  }
  return best;
}

}  // namespace

Judgement judge(const Expectation& expectation, const Run& run) {
  switch (run.ending) {
    case Ending::Exited: return judgeStreams(expectation, run);
    case Ending::TimedOut: return {Verdict::Timeout, "The program does not finish."};
    case Ending::OutputLimit: return {Verdict::OutputLimit, "The program prints without end."};
    default: return {Verdict::Crash, "The program crashes: " + describeCrash(run) + "."};
  }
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
