// The whole front end, as check, build and run use it: every mistake in a file, and its tree.
#pragma once

#include <vector>

#include "ast/tree.h"
#include "support/diagnostic.h"

namespace spl {

inline constexpr size_t kMaxDiagnostics = 20;

enum class Warnings { Skip, Find };

struct Analysis {
  Tree tree;                            // fit to run or compile only if there are no errors
  std::vector<Diagnostic> diagnostics;  // in order: errors or, if there are none, warnings
  bool hasErrors = false;
  bool hasMore = false;  // there were more than kMaxDiagnostics
};

Analysis analyze(const SourceFile& source, Warnings warnings);

}  // namespace spl
