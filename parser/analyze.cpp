#include "parser/analyze.h"

#include <algorithm>

#include "ast/check.h"
#include "parser/recovery/recovering_parser.h"

namespace spl {

Analysis analyze(const SourceFile& source, Warnings warnings) {
  constexpr size_t kLimit = kMaxDiagnostics + 1;  // One more tells whether any were left out.
  Analysis analysis = {Tree(source)};
  std::vector<Diagnostic>& found = analysis.diagnostics;
  auto sortByPlace = [&] {
    std::ranges::stable_sort(found, {}, [](const Diagnostic& each) { return each.range.begin; });
  };

  recovery::RecoveringParser parser(source, &analysis.tree);
  while (found.size() < kLimit) {
    std::optional<Diagnostic> error = parser.nextError();
    if (!error) break;
    found.push_back(std::move(*error));
  }
  std::ranges::move(findErrors(analysis.tree, kLimit), std::back_inserter(found));
  sortByPlace();
  analysis.hasErrors = !found.empty();

  // Beside an error, a warning is too often just another symptom of it.
  if (!analysis.hasErrors && warnings == Warnings::Find)
    found = findWarnings(analysis.tree, kLimit);
  analysis.hasMore = found.size() > kMaxDiagnostics;
  if (analysis.hasMore) found.resize(kMaxDiagnostics);
  sortByPlace();
  return analysis;
}

}  // namespace spl
