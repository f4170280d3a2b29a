// The program in the editor.
#pragma once

#include <span>
#include <vector>

#include "lexer/token.h"
#include "playground/core/editor_text.h"
#include "playground/core/views.h"

namespace spl::playground {

struct Program : EditorText {
  explicit Program(const Request& request);

  // The index of the first token that starts at `offset` or later.
  size_t tokenAt(uint32_t offset) const;

  std::vector<Token> tokens;  // without ScanEof
};

// The syntax tree of some statements, as `spl parse --tree=dot` draws it: node N is named nN, in
// the order in which the parser builds them. An unfinished statement gets one more as its root.
Json syntaxPicture(const Program& program, std::span<const Token> statements);

// Throws Failure if a picture of these would be too slow to draw and too wide to read.
void refuseLongStatement(std::span<const Token> tokens);

}  // namespace spl::playground
