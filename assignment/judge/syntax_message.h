// Judges one line in which a parser reports a syntax error.
#pragma once

#include <optional>
#include <string_view>

#include "assignment/judge/expectation.h"
#include "assignment/judge/symptom.h"

namespace spl::assignment {

// The line has one of the handout's three forms, however loosely.
bool isSyntaxMessage(std::string_view line);

// The token that the line asks for, if any.
std::optional<TokenKind> expectedToken(std::string_view line);

Symptom judgeSyntaxMessage(std::string_view line, const ExpectedError& error);

}  // namespace spl::assignment
