#pragma once

#include <string>

#include "grammar/notation/definition.h"

namespace spl::grammar {

// A railroad diagram of one of the definition's rules, legible on light and on dark pages.
std::string railroadSvg(const Definition& definition, const Rule& rule);

}  // namespace spl::grammar
