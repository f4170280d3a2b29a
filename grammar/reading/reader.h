// From a grammar file, in whatever notation it is typed, to a Grammar.
#pragma once

#include <string>
#include <string_view>

#include "grammar/notation/context.h"
#include "grammar/notation/definition.h"
#include "support/source_file.h"

namespace spl::grammar {

// Both throw NotationError for a mistake in the file, and Failure. Only the rules as written can
// have several symbols on the left.
Syntax readSyntax(const SourceFile& source, const Dialect& dialect = {});
Definition readGrammar(const SourceFile& source, const Dialect& dialect = {});

bool hasEbnfExtension(std::string_view path);

// As BNF that reads back in unchanged, without options. Every nonterminal must have a production,
// or it would come back as a terminal.
std::string grammarText(const Grammar& grammar);

}  // namespace spl::grammar
