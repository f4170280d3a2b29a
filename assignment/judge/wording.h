// Reads the free wording of a student's messages.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "assignment/judge/expectation.h"

namespace spl::assignment {

// In lower case, without what is between them.
std::string lettersOf(std::string_view line);

bool saysParsingComplete(std::string_view line);

// A line reports something wrong. "No errors" and "checking for errors" do not.
bool reportsError(std::string_view line);

// The line says that a character was not recognised. `character` is one that would be right.
bool reportsLexicalError(std::string_view line, std::string_view character);

enum class Naming { Nothing, Right, Wrong };

// Whether a lexical error names `character`, another one, or none.
Naming namedCharacter(std::string_view line, std::string_view character);

// The line is a copy of one in the input, whose identifiers may be any words at all.
bool echoesInput(std::string_view line, const Expectation& expectation);

// In any letter case. EOF counts as SCAN_EOF.
std::optional<TokenKind> tokenNamed(std::string_view word);

// Takes the letters, digits and underscores off the front of `text`.
std::string_view takeWord(std::string_view& text);

void skipAny(std::string_view& text, std::string_view characters);

}  // namespace spl::assignment
