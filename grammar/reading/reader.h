// From a grammar file, in whatever notation it is typed, to a Grammar.
#pragma once

#include "grammar/notation/definition.h"
#include "grammar/notation/reader.h"

namespace spl::grammar {

// Throws NotationError for a mistake in the file, and Failure.
inline Definition readGrammar(const SourceFile& source, const Dialect& dialect = {}) {
  return define(readSyntax(source, dialect));
}

}  // namespace spl::grammar
