// The tokens of a Yacc or Bison file, up to its second %%.
#pragma once

#include <string_view>
#include <vector>

#include "support/source_file.h"

namespace spl::grammar {

struct YaccToken {
  enum class Kind { Name, Literal, Number, Directive, Code, Tag, Mark, End };

  Kind kind;
  std::string_view text;  // a literal has its quotes; marks are : | ; = , and %%
  SourceRange range;

  bool isMark(std::string_view mark) const { return kind == Kind::Mark && text == mark; }
  bool isSymbol() const { return kind == Kind::Name || kind == Kind::Literal; }
};

// Drops comments, %{ code %} and the [names] of symbols. Ends with End. Throws NotationError.
std::vector<YaccToken> scanYacc(std::string_view text);

}  // namespace spl::grammar
