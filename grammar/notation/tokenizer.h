// Splits one line of a grammar file into tokens.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "grammar/notation/syntax.h"

namespace spl::grammar {

struct Token {
  enum class Kind { Name, Quoted, Empty, Bar, Arrow, Operator };

  Kind kind;
  std::string text;  // without quotes, and with each kind of prime as '
  SourceRange range;

  bool is(Kind wanted, std::string_view spelling) const {
    return kind == wanted && text == spelling;
  }
};

// Only the first arrow of a line is one, and only if no bar comes before it. Throws NotationError.
std::vector<Token> tokenizeLine(std::string_view text, SourceRange line, Dialect dialect);

}  // namespace spl::grammar
