#include "grammar/parsing/parse.h"

namespace spl::grammar {

Parse parse(const Grammar& grammar, SymbolSpan tokens, Method method) {
  switch (method) {
    case Method::Ll1: return parseLl1(grammar, tokens);
    case Method::Backtrack: return parseByBacktracking(grammar, tokens);
    case Method::Earley: return parseEarley(grammar, tokens);
    case Method::Cyk: return parseCyk(grammar, tokens);
    default: return parseLr(grammar, tokens, method);
  }
}

}  // namespace spl::grammar
