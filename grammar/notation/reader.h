#pragma once

#include "grammar/notation/syntax.h"
#include "support/source_file.h"

namespace spl::grammar {

// Reads a grammar file. Throws NotationError for a mistake in it, and LimitExceeded.
Syntax readSyntax(const SourceFile& source, const Dialect& given);

bool hasEbnfExtension(std::string_view path);

// The first rule with several symbols on its left, or null if the grammar is context-free.
const Rule* findContextRule(const Syntax& syntax);

inline SourceRange rangeOf(const Sequence& sequence) {
  return {sequence.front().range.begin, sequence.back().range.end};
}

}  // namespace spl::grammar
