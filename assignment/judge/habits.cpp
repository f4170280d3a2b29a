#include "assignment/judge/habits.h"

#include <algorithm>
#include <array>
#include <iterator>
#include <map>
#include <set>

#include "assignment/judge/judge.h"
#include "assignment/judge/syntax_message.h"
#include "assignment/judge/token_lines.h"
#include "assignment/judge/wording.h"
#include "support/text.h"

namespace spl::assignment {
namespace {

struct Printout {
  const Expectation* expectation;
  std::array<Lines, 2> streams;

  Lines sorted() const {
    Lines all = streams[0];
    all.insert(all.end(), streams[1].begin(), streams[1].end());
    std::ranges::sort(all);
    return all;
  }

  template <typename Predicate>
  bool has(Predicate predicate) const {
    return std::ranges::any_of(streams[0], predicate) || std::ranges::any_of(streams[1], predicate);
  }

  bool hasError() const {
    return has([&](const std::string& line) { return isErrorLine(line, *expectation); });
  }

  void drop(const std::string& line) {
    for (Lines& lines : streams) {
      if (auto found = std::ranges::find(lines, line); found != lines.end()) {
        lines.erase(found);
        return;
      }
    }
  }
};

// A run that was cut short may have lost its output, so it counts only where there is no other.
std::vector<Printout> printoutsOf(std::span<const Sample> samples) {
  std::set<bool> finishes;
  for (const Sample& sample : samples) {
    if (sample.run.ending == Ending::Exited) finishes.insert(sample.expectation->isValid);
  }
  std::vector<Printout> printouts;
  for (const auto& [expectation, run] : samples) {
    if (run.ending != Ending::Exited && finishes.contains(expectation->isValid)) continue;
    printouts.push_back({expectation, {answerLines(run.output), answerLines(run.errors)}});
  }
  return printouts;
}

// The whole line is one, and not a sentence that happens to start like one.
bool isHandoutMessage(std::string_view line) {
  std::string letters = lettersOf(line);
  if (readTokenLine(line) || letters.starts_with("lexicalerrorunexpectedcharacter") ||
      letters.starts_with("parsingcompletenoerror") ||
      isOneOf(letters, {"parsingcomplete", "parsecomplete", "parsingcompleted"})) {
    return true;
  }
  constexpr size_t kLongestOpening = 4;  // "Error in id list"
  bool opensAsOne = letters.starts_with("expectedsymbol") ||
                    letters.starts_with("unexpectedsymbol") || letters.starts_with("errorin");
  return opensAsOne && isSyntaxMessage(line) &&
         wordsOf(line.substr(0, line.find_first_of(":."))).size() <= kLongestOpening;
}

// The line says that all is well, and nothing else.
bool readsAsSuccess(std::string_view line) {
  bool approves = false;
  std::string lower = lowerCase(line);
  for (std::string_view word : wordsOf(lower)) {
    if (word.starts_with("succe") ||
        isOneOf(word, {"ok", "valid", "accept", "accepted", "correct", "passed", "no"})) {
      approves |= word != "no" || contains(lower, "error");
    } else if (!word.starts_with("pars") && !word.starts_with("error") &&
               !isOneOf(word, {"the", "a", "is", "was", "with", "program", "input", "file",
                               "syntax", "syntactically", "found", "finished", "completed"})) {
      return false;
    }
  }
  return approves;
}

std::string withoutNumbers(std::string_view line) {
  std::string rest;
  std::ranges::remove_copy_if(trim(line), std::back_inserter(rest), isDigit);
  return rest;
}

Lines linesInAll(const std::vector<Printout>& printouts) {
  Lines common = printouts[0].sorted();
  for (const Printout& printout : printouts) {
    if (common.empty()) break;
    Lines narrowed;
    std::ranges::set_intersection(common, printout.sorted(), std::back_inserter(narrowed));
    common = std::move(narrowed);
  }
  return common;
}

// A line that is printed beside errors too will cost marks there, so it needs more evidence: it
// must end every valid input's output, and not be a trace of the tokens.
bool marksAcceptance(const std::string& line, size_t timesLast,
                     const std::vector<Printout>& printouts) {
  Habits habits = {.successLine = line};
  size_t accepted = 0;
  bool followsErrors = false;
  bool isEverywhere = true;
  for (const Printout& printout : printouts) {
    bool hasLine = printout.has([&](const std::string& own) { return habits.isSuccessLine(own); });
    bool hasError = printout.hasError();
    accepted += printout.expectation->isValid && !hasError;
    followsErrors |= hasLine && hasError;
    isEverywhere &= hasLine;
  }
  if (2 * timesLast <= accepted) return false;
  if (readsAsSuccess(line)) return true;
  bool isTrace = std::ranges::any_of(wordsOf(line), [](std::string_view word) {
    return tokenNamed(word) || isOneOf(lowerCase(word), {"token", "lexeme"});
  });
  return !isTrace && !isEverywhere && (!followsErrors || timesLast >= accepted);
}

// The last line of the output for valid inputs, or a line anywhere in it that reads as success.
std::string ownSuccessLine(const std::vector<Printout>& printouts) {
  std::map<std::string, size_t> timesLast;
  for (const Printout& printout : printouts) {
    if (!printout.expectation->isValid || printout.hasError()) continue;
    for (const Lines& lines : printout.streams) {
      auto said = std::ranges::find_if(lines, readsAsSuccess);
      if (!lines.empty()) ++timesLast[withoutNumbers(said == lines.end() ? lines.back() : *said)];
    }
  }
  for (const auto& [line, times] : timesLast) {
    if (!line.empty() && marksAcceptance(line, times, printouts)) return line;
  }
  return "";
}

}  // namespace

bool Habits::isSuccessLine(std::string_view line) const {
  return !successLine.empty() && withoutNumbers(line) == successLine;
}

Habits learnHabits(std::span<const Sample> samples) {
  std::vector<Printout> printouts = printoutsOf(samples);
  if (printouts.empty()) return {};
  Habits habits = {.banners = linesInAll(printouts)};
  std::erase_if(habits.banners, isHandoutMessage);
  bool needsSuccessLine =
      samples[0].expectation->project == Project::Parser &&
      std::ranges::none_of(printouts, [&](const Printout& printout) {
        return printout.expectation->isValid && printout.has([&](const std::string& line) {
          return saysParsingComplete(line) && !isOneOf(line, habits.banners);
        });
      });
  if (!needsSuccessLine) return habits;

  // "Parsing successful" is no banner if it is all that the program has to say of success.
  std::erase_if(habits.banners, readsAsSuccess);
  for (Printout& printout : printouts) {
    for (const std::string& banner : habits.banners) printout.drop(banner);
  }
  habits.successLine = ownSuccessLine(printouts);
  return habits;
}

}  // namespace spl::assignment
