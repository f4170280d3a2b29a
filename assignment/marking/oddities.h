// Signs that a program is not a real attempt at the assignment.
#pragma once

#include <span>
#include <string_view>

#include "assignment/faults/examiner.h"

namespace spl::assignment {

inline constexpr std::string_view kIgnoresInputProblem =
    "The program gives the same answer whatever its input, so it scores 0. "
    "It must read the file that its first argument names.";
inline constexpr std::string_view kIgnoresInputNote =
    "it gives the same answer whatever its input, and scores 0";

// The program gives one answer to inputs that need different ones.
bool ignoresInput(std::span<const Answer> answers);

// The program gets some valid, non-empty input right, if only in its own words.
bool handlesValidInput(std::span<const Answer> answers);

// For a parser that accepts invalid programs about as often as valid ones, a note that says so.
// Otherwise empty.
std::string acceptsAtRandom(std::span<const Answer> answers);

}  // namespace spl::assignment
