// Every bound on the workbench's time and memory. docs/grammar-reference.md lists them.
#pragma once

#include <fmt/format.h>

#include <cstddef>

#include "support/failure.h"

namespace spl::grammar {

struct Limit {
  const char* subject;
  size_t most;
  const char* unit;
};

namespace limits {

inline constexpr Limit kGrammarSize = {"the grammar", 30'000, "symbols in all its productions"};
inline constexpr Limit kDistinctSymbols = {"the grammar", 4'000, "different symbols"};
inline constexpr Limit kSymbolLength = {"the symbol", 200, "bytes"};
inline constexpr Limit kNesting = {"the rule", 50, "nested operators"};
inline constexpr Limit kRoundChanges = {"the record of the rounds", 100'000, "changes"};
inline constexpr Limit kLookaheadStrings = {"the test for strong LL(k)", 20'000'000, "steps"};
inline constexpr Limit kStates = {"the LR automaton", 20'000, "states"};
inline constexpr Limit kLrItems = {"the LR automaton", 3'000'000, "items"};
inline constexpr Limit kLookaheadFlow = {"the search for LR lookaheads", 300'000'000, "steps"};
inline constexpr Limit kListedConflicts = {"the list", 10'000, "conflicts"};
inline constexpr Limit kExampleLength = {"the example", 200, "tokens"};
inline constexpr Limit kExampleSearch = {"the search for examples", 50'000'000, "steps"};
inline constexpr Limit kSentenceLength = {"the input", 10'000, "tokens"};
inline constexpr Limit kParseSteps = {"the parse", 200'000, "steps"};
inline constexpr Limit kExpectedSearch = {"the search for expected tokens", 5'000'000, "steps"};
inline constexpr Limit kEarleyWork = {"the Earley chart", 5'000'000, "steps"};
inline constexpr Limit kCykLength = {"the input for CYK", 200, "tokens"};
inline constexpr Limit kCykWork = {"the CYK chart", 200'000'000, "steps"};
inline constexpr Limit kLanguageSearch = {"the search", 20'000'000, "steps"};
inline constexpr Limit kConflictSearch = {"the search from the conflicts", 1'000'000, "steps"};
inline constexpr Limit kRandomSentences = {"the random search", 100'000'000, "steps"};
inline constexpr Limit kAnswerLine = {"a line of answers", 20'000, "bytes"};
inline constexpr Limit kReasonSearch = {"the search for reasons", 20'000'000, "steps"};
inline constexpr Limit kResultSize = {"the result", kGrammarSize.most, kGrammarSize.unit};
inline constexpr Limit kSubstitutions = {"the search for one hidden prefix", 20, "substitutions"};
inline constexpr Limit kRewriting = {"the search for hidden prefixes", 5'000'000, "steps"};
inline constexpr Limit kDrawnStates = {"the automaton to draw", 150, "states"};
inline constexpr Limit kDrawnEdges = {"the automaton to draw", 600, "transitions"};
inline constexpr Limit kDrawnNodes = {"the tree to draw", 2'000, "nodes"};
inline constexpr Limit kOutput = {"the output", 64'000'000, "bytes"};
inline constexpr Limit kReportPart = {"this part", 1'000'000, "bytes"};

}  // namespace limits

class LimitExceeded : public Failure {
 public:
  explicit LimitExceeded(const Limit& limit)
      : Failure(ExitStatus::BadInput, fmt::format("{} exceeds the limit of {} {}", limit.subject,
                                                  fmt::group_digits(limit.most), limit.unit)) {}
};

inline void enforce(const Limit& limit, size_t amount) {
  if (amount > limit.most) throw LimitExceeded(limit);
}

// Counts work instead of timing it, so that a result is the same on every machine.
class Budget {
 public:
  explicit Budget(const Limit& limit) : limit_(limit) {}

  void spend(size_t amount = 1) { enforce(limit_, spent_ += amount); }

 private:
  Limit limit_;
  size_t spent_ = 0;
};

}  // namespace spl::grammar
