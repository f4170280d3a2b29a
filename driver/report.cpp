#include "driver/report.h"

#include <fmt/format.h>

#include "support/terminal.h"

namespace spl::driver {
namespace {

// MSBuild reads a line at a time and lists only errors and warnings, so the help joins the message.
std::string renderMsvc(const SourceFile& source, const Diagnostic& diagnostic) {
  auto line = [&](SourceRange range, std::string_view label, std::string_view message) {
    Position position = source.positionOf(range.begin);
    return fmt::format("{}({},{}): {}: {}\n", printable(source.name()), position.line,
                       position.column, label, message);
  };
  const char* severity = diagnostic.severity == Severity::Error ? "error" : "warning";
  std::string help = diagnostic.help.empty() ? "" : fmt::format(" (help: {})", diagnostic.help);
  std::string text = line(diagnostic.range, fmt::format("{} {}", severity, diagnostic.code),
                          diagnostic.message + help);
  for (const Note& note : diagnostic.notes) {
    text += line(note.range.value_or(diagnostic.range), "note", note.message);
  }
  return text;
}

}  // namespace

void report(const Analysis& analysis, ReportFormat format) {
  const SourceFile& source = analysis.tree.source();
  for (const Diagnostic& diagnostic : analysis.diagnostics) {
    if (format == ReportFormat::Json) {
      printOutput(renderJson(source, diagnostic));
    } else if (format == ReportFormat::Msvc) {
      printOutput(renderMsvc(source, diagnostic));
    } else {
      printDiagnostic(source, diagnostic);
    }
  }
  if (!analysis.hasMore) return;
  printError(fmt::format("{}: stopped after {} {}; there are more\n", printable(source.name()),
                         kMaxDiagnostics, analysis.hasErrors ? "errors" : "warnings"));
}

}  // namespace spl::driver
