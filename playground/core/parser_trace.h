// A record of what parser/parser.cpp does with one program.
//
// tools/trace_parser.py copies that file and has each function announce itself. So the parser
// itself has no hooks, and the trace cannot drift from it.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "parser/syntax_error.h"

namespace spl::playground {

// Lines are those of parser/parser.cpp.
struct ParserFunction {
  std::string_view name;
  std::string_view production;  // empty for a helper, such as expect
  std::string_view source;      // from its comment to its closing brace
  int firstLine;
  int signatureLine;
  int lastLine;

  std::string_view nonterminal() const { return production.substr(0, production.find(' ')); }
};

// One call of a production's function.
struct ParserCall {
  static constexpr int kNone = -1;

  const ParserFunction* function;
  int caller;  // an index of ParserTrace::calls
};

struct ParserStep {
  enum class Kind { Call, Take, Build, Return, Fail };

  Kind kind;
  int call;  // the innermost
  int line;  // in that call's function
  Token current;
  size_t tokensTaken;
  size_t nodesBuilt;
};

struct ParserTrace {
  std::vector<ParserCall> calls;
  std::vector<ParserStep> steps;
  std::optional<SyntaxError> error;
};

ParserTrace traceParser(const SourceFile& source);

}  // namespace spl::playground
