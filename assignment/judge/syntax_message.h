// Judges one line in which a parser reports a syntax error.
#pragma once

#include <string_view>

#include "assignment/judge/judge.h"

namespace spl::assignment {

// The line has one of the handout's three forms, however loosely.
bool isSyntaxMessage(std::string_view line);

Judgement judgeSyntaxMessage(std::string_view line, const ExpectedError& error);

}  // namespace spl::assignment
