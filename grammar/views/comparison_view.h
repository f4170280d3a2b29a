// What `spl grammar compare` shows.
#pragma once

#include <array>
#include <string>

#include "grammar/document/document.h"
#include "grammar/exercises/comparison.h"

namespace spl::grammar {

// `names` are what to call the two grammars.
void showComparison(const Comparison& comparison, const std::array<std::string, 2>& names,
                    Document& document);
std::string comparisonJson(const Comparison& comparison);

}  // namespace spl::grammar
