#include "assignment/marking/oddities.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace spl::assignment {
namespace {

bool isGoodEnough(const Judgement& judgement) {
  return judgement.verdict <= Verdict::Cosmetic || judgement.symptom == Symptom::OwnSuccessLine;
}

struct Tally {
  size_t accepted = 0;
  size_t all = 0;

  double share() const { return static_cast<double>(accepted) / static_cast<double>(all); }
};

}  // namespace

bool ignoresInput(std::span<const Answer> answers) {
  std::set<std::string_view> distinct;
  bool isEverWrong = false;
  for (const auto& [expectation, judgement] : answers) {
    // One that crashes or hangs on some inputs and not on others does read them.
    if (judgement.verdict > Verdict::Wrong) return false;
    distinct.insert(judgement.answer);
    isEverWrong |= judgement.verdict == Verdict::Wrong;
  }
  return distinct.size() == 1 && isEverWrong;
}

bool handlesValidInput(std::span<const Answer> answers) {
  bool hadAChance = false;
  for (const auto& [expectation, judgement] : answers) {
    if (!expectation->isValid || expectation->lexemes.empty()) continue;
    if (isGoodEnough(judgement)) return !ignoresInput(answers);
    hadAChance = true;
  }
  return !hadAChance;
}

std::string acceptsAtRandom(std::span<const Answer> answers) {
  constexpr size_t kFewestCases = 10;
  constexpr double kLeastGap = 0.35;
  constexpr double kLeastRatio = 5;
  // To a parser without a success line, silence is acceptance.
  bool isEverExplicit = std::ranges::any_of(answers, [](const Answer& answer) {
    return answer.expectation->isValid && isGoodEnough(answer.judgement);
  });
  Tally valid;
  Tally invalid;
  for (const auto& [expectation, judgement] : answers) {
    if (expectation->project != Project::Parser || judgement.verdict > Verdict::Wrong) continue;
    // A scanner alone finds the lexical errors.
    if (expectation->error && expectation->error->found.kind == TokenKind::Invalid) continue;
    bool isSilent =
        judgement.symptom == Symptom::Silent || judgement.symptom == Symptom::NoSuccessLine;
    bool accepts =
        expectation->isValid ? isGoodEnough(judgement) : judgement.symptom == Symptom::Accepted;
    Tally& tally = expectation->isValid ? valid : invalid;
    tally.accepted += accepts || (isSilent && !isEverExplicit);
    ++tally.all;
  }
  if (std::min(valid.all, invalid.all) < kFewestCases) return "";
  // One fault in a scanner can spoil most valid programs, but then few invalid ones get through.
  bool isChoosy = valid.share() >= kLeastRatio * invalid.share();
  if (isChoosy || valid.share() - invalid.share() >= kLeastGap) return "";
  return fmt::format(
      "what it accepts has little or no relation to what is valid: it accepts {} of {} valid "
      "programs, and {} of {} with a syntax error",
      valid.accepted, valid.all, invalid.accepted, invalid.all);
}

}  // namespace spl::assignment
