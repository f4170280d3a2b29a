// What `spl grammar analyze` shows.
#pragma once

#include <string>

#include "grammar/analysis/chomsky.h"
#include "grammar/document/document.h"
#include "grammar/notation/definition.h"

namespace spl::grammar {

void showSets(const Definition& definition, Document& document);
void showRounds(const Grammar& grammar, Document& document);
void showProperties(const Grammar& grammar, Document& document);
void showClasses(const Grammar& grammar, Document& document);
std::string analysisJson(const Definition& definition, bool withRounds);

// All there is to say of a grammar that is not context-free.
void showTypeOnly(const ChomskyType& type, Document& document);
std::string typeOnlyJson(const ChomskyType& type);

}  // namespace spl::grammar
