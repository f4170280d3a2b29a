// Splits one line of a grammar file into tokens.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "grammar/notation/syntax.h"

namespace spl::grammar {

// All that the tokenizer needs to know of a file.
struct Notation {
  bool ebnf = false;
  bool hasLogicalOr = true;  // || between blanks is a terminal
  std::string arrow;         // the only arrow, if it is none of the usual ones
};

struct Token {
  enum class Kind { Name, Quoted, Empty, Bar, Arrow, Operator };

  Kind kind;
  std::string text;  // without quotes, and with each kind of prime as '
  SourceRange range;
  bool startsLine = false;

  bool is(Kind wanted, std::string_view spelling) const {
    return kind == wanted && text == spelling;
  }
};

// Only the first arrow of a line is one, and only if no bar comes before it. Throws NotationError.
std::vector<Token> tokenizeLine(std::string_view text, SourceRange line, const Notation& notation);

// Name, or Empty.
Token::Kind kindOfWord(std::string_view word);

// The length of the <long name> at the front of `text`, or 0. Blanks just inside the brackets tell
// it from `E < E | E > E`, unless it `mayBePadded`.
size_t bracketedAtFront(std::string_view text, bool mayBePadded);

struct Quotation {
  size_t length = 0;  // with the quotes; 0 if there is none, or it is not closed
  std::string_view inside;
};
Quotation quotedAtFront(std::string_view text);

}  // namespace spl::grammar
