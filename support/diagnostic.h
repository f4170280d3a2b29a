// One record for every message about a user's file. The course's line, the text for people and
// the JSON for tools are all renderings of it.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "support/source_file.h"

namespace spl {

enum class Severity { Error, Warning };

struct Edit {
  SourceRange range;
  std::string replacement;
};

struct Fix {
  std::vector<Edit> edits;  // in order, not overlapping
  bool certain = false;     // the only sensible reading, so it may be applied unasked
};

struct Note {
  std::string message;
  std::optional<SourceRange> range;
};

// The message states the problem, the help says how to mend it, and notes give context.
struct Diagnostic {
  Severity severity = Severity::Error;
  std::string_view code;  // stable, such as "missing-comma"
  std::string message;
  SourceRange range;
  std::string help;
  std::vector<Note> notes;
  std::optional<Fix> fix;
};

// FILE:LINE:COLUMN: error: MESSAGE, then the source line, a caret, notes and help.
std::string renderText(const SourceFile& source, const Diagnostic& diagnostic, bool colour);

// One JSON object on one line.
std::string renderJson(const SourceFile& source, const Diagnostic& diagnostic);

// Renders to stderr, in colour if that is a terminal.
void printDiagnostic(const SourceFile& source, const Diagnostic& diagnostic);

// User's text for a message: printable, in backticks, and cut short if it is long.
std::string backticked(std::string_view text);

}  // namespace spl
