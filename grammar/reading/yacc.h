// Yacc and Bison files.
#pragma once

#include <string_view>

#include "grammar/notation/syntax.h"

namespace spl::grammar {

// By %%, declarations or actions; or by the file's extension, unless the rules have arrows.
bool looksLikeYacc(const SourceFile& source);

// Productions are numbered as Bison numbers them. Throws NotationError and LimitExceeded.
Syntax readYacc(std::string_view text);

}  // namespace spl::grammar
