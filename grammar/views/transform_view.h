// What `spl grammar transform` shows.
#pragma once

#include <string>

#include "grammar/notation/definition.h"
#include "grammar/transform/transform.h"

namespace spl::grammar {

// transform(), with the step from EBNF to BNF in front and, where the aim is LL(1), a note if that
// was missed. Throws Failure if the result cannot be written, because the language is empty.
Transformed transformDefinition(const Definition& definition, TransformPlan plan);

// The steps are comments, so the whole text reads back in.
std::string transformText(const Transformed& result);
std::string transformJson(const Transformed& result);

}  // namespace spl::grammar
