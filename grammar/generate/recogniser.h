#pragma once

#include <string>

#include "grammar/notation/definition.h"

namespace spl::grammar {

// A C program with one function for each rule, in which EBNF operators are loops and ifs. Throws
// Failure if the grammar is not LL(1), or its language is empty.
std::string generateRecogniser(const Definition& definition);

}  // namespace spl::grammar
