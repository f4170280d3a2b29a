// Reads the lines in which a scanner prints its tokens.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "assignment/judge/expectation.h"

namespace spl::assignment {

struct TokenLine {
  std::vector<Lexeme> tokens;  // only an ID and a NUMBER have text
  bool isExact;                // as the handout prints it, trailing punctuation aside
};

// Nothing unless the whole line is tokens.
std::optional<TokenLine> readTokenLine(std::string_view line);

}  // namespace spl::assignment
