#include "driver/report.h"

#include <fmt/format.h>

#include "support/terminal.h"

namespace spl::driver {

void report(const Analysis& analysis, ReportFormat format) {
  const SourceFile& source = analysis.tree.source();
  for (const Diagnostic& diagnostic : analysis.diagnostics) {
    if (format == ReportFormat::Json) {
      printOutput(renderJson(source, diagnostic));
    } else {
      printDiagnostic(source, diagnostic);
    }
  }
  if (!analysis.hasMore) return;
  printError(fmt::format("{}: stopped after {} {}; there are more\n", printable(source.name()),
                         kMaxDiagnostics, analysis.hasErrors ? "errors" : "warnings"));
}

}  // namespace spl::driver
