// The parser: recursive descent from tokens to the tree. This is the course's project 2.
//
// It stops at the first error. Going on from there is the job of parser/recovery/.
#pragma once

#include <optional>

#include "ast/tree.h"
#include "lexer/scanner.h"
#include "parser/syntax_error.h"

namespace spl {

// Parses statements up to ScanEof and, unless `tree` is null, adds them to it.
std::optional<SyntaxError> parse(const Scanner& scanner, Tree* tree);
std::optional<SyntaxError> parse(TokenSource& tokens, Tree* tree);

// Checks a whole file's syntax without building a tree.
std::optional<SyntaxError> findSyntaxError(const SourceFile& source);

}  // namespace spl
