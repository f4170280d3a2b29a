// What is wrong with an invalid input: the place in the grammar, and the slip made there.
#pragma once

#include <span>
#include <vector>

#include "assignment/faults/fault.h"
#include "assignment/judge/expectation.h"

namespace spl::assignment {

inline constexpr std::string_view kAccepts = "accepts";

// `read(a,);` is a slip, a trailing comma, at the place where a name is due.
struct Mistake {
  const Topic* place;
  const Topic* slip = nullptr;
  const Topic* narrowSlip = nullptr;  // a special case of `slip`

  bool operator==(const Mistake&) const = default;
};

// The token at which the input stops being valid, or null.
const Lexeme* firstError(const Expectation& expectation);

Mistake lexicalMistake(std::string_view character);

// `expectation` must be invalid.
Mistake mistakeIn(const Expectation& expectation);

// For mistakes that one program mishandles in one way, the topic to report for each. That is the
// slip if the place is otherwise handled well, the place if it is not, and a wider topic, such as
// every `;`, if all of its places fail.
std::vector<const Topic*> topicsFor(std::span<const Mistake> mistakes);

// Replaces scattered topics by "any syntax error" or "a character that starts no token". That suits
// crashes and wrong messages, which seldom have three causes in one program.
void gatherScattered(std::span<const Topic*> topics);

bool isAnySyntaxError(const Topic* topic);

std::vector<const Topic*> allMistakes();

}  // namespace spl::assignment
