// The transformations, and the steps that several of them share. Each keeps the language.
#pragma once

#include "grammar/transform/draft.h"

namespace spl::grammar {

void removeUseless(Draft& draft);
void removeLeftRecursion(Draft& draft);
void leftFactor(Draft& draft);
void toChomskyNormalForm(Draft& draft);

// Always leaves a note: a rule that derives nothing is usually a mistake.
void removeUnproductive(Draft& draft);

// Removes what a pass has made unreachable, and leaves what was so before it, in `spared`.
void removeNewlyUnreachable(Draft& draft, const Symbols& spared);

// Afterwards only a start symbol that is on no right side has an ε-production.
void removeEmptyProductions(Draft& draft);

}  // namespace spl::grammar
