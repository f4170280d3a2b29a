#include "grammar/parsing/parse.h"

namespace spl::grammar {

Parse parse(const Grammar& grammar, SymbolSpan tokens, Method method, Preference preference) {
  if (method == Method::Backtrack) return parseByBacktracking(grammar, tokens);
  if (method == Method::Earley) return parseEarley(grammar, tokens);
  if (method == Method::Cyk) return parseCyk(grammar, tokens);
  Parse result = method == Method::Ll1 ? parseLl1(grammar, tokens, preference)
                                       : parseLr(grammar, tokens, method, preference);
  if (!result.tree && !result.settled.empty())
    result.missesASentence = parseEarley(grammar, tokens).tree.has_value();
  return result;
}

std::string conflictHelp(Method method, Preference preference) {
  return fmt::format(
      "`spl grammar table --method={}` shows the conflicts, and --prefer={} may settle them",
      keyOf(method), preference.any() ? "shift,earlier" : "shift");
}

}  // namespace spl::grammar
