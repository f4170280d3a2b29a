// Just enough reading of C to choose files and to repair them. The compiler has the last word.
#pragma once

#include <string_view>
#include <vector>

namespace spl::grader {

enum class CTokenKind { Word, Literal, Punctuation, IncludedName, OddSpace };

struct CToken {
  std::string_view text;  // a view of the source; an IncludedName has its quotes or brackets
  CTokenKind kind;
  bool inDirective;
  bool startsLine;  // a line that ends in a backslash goes on
};

using CTokens = std::vector<CToken>;

// Comments are dropped, and conditions such as #ifdef are not evaluated.
CTokens tokenizeC(std::string_view source);

// Empty past the end, which an index before the first wraps around to.
inline std::string_view textAt(const CTokens& tokens, size_t index) {
  return index < tokens.size() ? tokens[index].text : "";
}

// The index of the bracket that closes the one at `open`, or the size if there is none.
size_t closingBracket(const CTokens& tokens, size_t open);

// The comma or the parenthesis after each argument of the call whose parenthesis is at `open`.
// Empty if there are no arguments, or if the call is not closed.
std::vector<size_t> argumentEnds(const CTokens& tokens, size_t open);

// The index after the last token of the directive that holds the one at `index`.
size_t directiveEnd(const CTokens& tokens, size_t index);

// The token follows `#define`.
bool isMacroName(const CTokens& tokens, size_t index);

// A prototype or a definition at file scope, as indices of tokens.
struct FunctionHead {
  size_t first;
  size_t name;
  size_t close;  // the parenthesis after the parameters
  bool hasBody;
};

std::vector<FunctionHead> functionHeads(const CTokens& tokens);

bool isMainName(std::string_view name);
bool definesMain(const CTokens& tokens);

}  // namespace spl::grader
