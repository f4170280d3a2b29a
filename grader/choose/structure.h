// What the sources tell of how a parser was made. The handout asks for recursive descent.
#pragma once

#include <string>

#include "grader/choose/sources.h"

namespace spl::grader {

// "flex", "Bison", "flex and Bison", or empty.
std::string generatorsOf(const CFiles& program);

// False only if no function can come to call itself, not even through a macro or a pointer.
bool mayRecurse(const CFiles& program);

}  // namespace spl::grader
