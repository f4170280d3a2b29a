// The ways in which one answer can fall short.
#pragma once

#include <cstdint>
#include <string_view>

#include "assignment/project.h"

namespace spl::assignment {

// In the order of their verdicts.
enum class Symptom : uint8_t {
  None,

  ExtraLine,
  SuccessWording,
  ErrorWording,
  ScanEofPrinted,
  TokenLayout,
  UnfinishedLine,

  NoSuccessLine,
  OwnSuccessLine,
  GoesOn,
  NotTheHandoutsMessage,
  ExpectsWrongToken,
  WrongConstruct,
  WrongTokenFound,
  VagueError,
  NotCalledLexical,
  WrongCharacter,
  ErrorsLeftOut,

  Rejected,
  CharacterRejected,  // valid input gets a lexical error
  Accepted,
  Silent,
  SuccessAfterError,
  WrongToken,
  WrongText,
  TokensMissing,
  TokensAdded,

  Crash,
  Timeout,
  OutputLimit,
};

constexpr Verdict verdictOf(Symptom symptom) {
  if (symptom == Symptom::None) return Verdict::Pass;
  if (symptom < Symptom::NoSuccessLine) return Verdict::Cosmetic;
  if (symptom < Symptom::Rejected) return Verdict::Misreported;
  if (symptom < Symptom::Crash) return Verdict::Wrong;
  if (symptom == Symptom::Crash) return Verdict::Crash;
  return symptom == Symptom::Timeout ? Verdict::Timeout : Verdict::OutputLimit;
}

// A sentence for the student.
std::string_view describe(Symptom symptom);

}  // namespace spl::assignment
