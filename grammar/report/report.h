#pragma once

#include <string>

#include "grammar/notation/definition.h"
#include "support/source_file.h"

namespace spl::grammar {

// One HTML page, with no script and no outside resource, on which every command shows its result.
// A part that does not apply, or is too large, says so. Without `input`, a sentence is made up.
// Without Graphviz, trees are text and automata are left out.
std::string reportHtml(const Definition& definition, std::string_view title,
                       const SourceFile* input);

}  // namespace spl::grammar
