// What `spl grammar analyze` shows.
#pragma once

#include <string>

#include "grammar/analysis/chomsky.h"
#include "grammar/document/document.h"
#include "grammar/notation/definition.h"

namespace spl::grammar {

// The rules and the symbols, as they were understood.
void showGrammar(const Definition& definition, Document& document);
void showSets(const Definition& definition, Document& document);
void showRounds(const Grammar& grammar, Document& document);
void showProperties(const Grammar& grammar, Document& document);
void showClasses(const Grammar& grammar, Document& document);
std::string analysisJson(const Definition& definition, bool withRounds);

// FIRST of a string of symbols.
void showFirst(const Grammar& grammar, const Symbols& symbols, Document& document);
std::string firstJson(const Grammar& grammar, const Symbols& symbols);

// All there is to say of a grammar that is not context-free.
void showTypeOnly(const Syntax& syntax, Document& document);
std::string typeOnlyJson(const Syntax& syntax);

}  // namespace spl::grammar
