// Finds every syntax error in a file with a parser that stops at the first.
//
// At each error a rule works out what was meant (rules.h), and the statement is parsed again as if
// that had been typed. If nothing fits, the statement is skipped. Either way parsing advances.
#pragma once

#include <optional>
#include <vector>

#include "ast/tree.h"
#include "parser/recovery/rules.h"

namespace spl::recovery {

class RecoveringParser {
 public:
  // Unless `tree` is null, it gets the statements that parse or can be repaired.
  RecoveringParser(const SourceFile& source, Tree* tree) : source_(source), tree_(tree) {}

  // Parses up to the next error. Nothing, at the end of the file.
  std::optional<Diagnostic> nextError();

 private:
  std::optional<SyntaxError> parseOn();
  void restartAt(uint32_t offset);
  Diagnostic report(const SyntaxError& error, const Diagnosis& diagnosis) const;
  bool tryRepair(const ErrorSite& site, const Diagnosis& diagnosis);
  void skipStatement(const SyntaxError& error);
  void excuseNamesIn(SourceRange range);

  const SourceFile& source_;
  Tree* tree_;
  uint32_t offset_ = 0;        // where the statement to be parsed next starts
  std::vector<Edit> repairs_;  // assumed from there on
  int repairCount_ = 0;
  int guessCount_ = 0;
};

}  // namespace spl::recovery
