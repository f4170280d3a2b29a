// A student's sets and LL(1) entries, as read from a sheet of answers.
#pragma once

#include <string>
#include <vector>

#include "grammar/core/grammar.h"
#include "support/diagnostic.h"

namespace spl::grammar {

struct Question {
  enum class Kind { AllNullable, Nullable, First, Follow, Predict, Entry };

  Kind kind;
  Symbols symbols;     // what is asked about; for an Entry, its row and its column
  int production = 0;  // for Predict, unless `symbols` has a nonterminal to stand for all of its

  auto operator<=>(const Question&) const = default;
};

// Every answer is a set: of symbols, or for an Entry of productions. For Nullable, yes is {ε}.
struct Element {
  static constexpr int kUnknown = -1;
  static constexpr int kEmptyString = -2;

  int value;
  std::string text;  // as typed, if the value is unknown
};

struct Answer {
  Question question;
  std::vector<Element> elements;
  uint32_t line = 0;
};

struct AnswerSheet {
  std::vector<Answer> answers;
  std::vector<Diagnostic>
      diagnostics;  // errors for answers that cannot be read, warnings for prose
};

AnswerSheet readAnswers(const Grammar& grammar, const SourceFile& source);

// "FOLLOW(T)" or "M[E, id]".
std::string questionText(const Grammar& grammar, const Question& question);

}  // namespace spl::grammar
