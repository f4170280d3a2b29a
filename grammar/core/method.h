// The ways to parse. The first five are driven by a table, and so name a class of grammars.
#pragma once

#include <array>
#include <span>
#include <string_view>

namespace spl::grammar {

enum class Method { Ll1, Lr0, Slr, Lalr, Lr1, Backtrack, Earley, Cyk };

struct MethodInfo {
  Method method;
  std::string_view key;  // on the command line and in JSON
  std::string_view title;
};

inline constexpr std::array<MethodInfo, 8> kMethods = {{
    {Method::Ll1, "ll1", "LL(1)"},
    {Method::Lr0, "lr0", "LR(0)"},
    {Method::Slr, "slr", "SLR(1)"},
    {Method::Lalr, "lalr", "LALR(1)"},
    {Method::Lr1, "lr1", "LR(1)"},
    {Method::Backtrack, "backtrack", "Backtracking"},
    {Method::Earley, "earley", "Earley"},
    {Method::Cyk, "cyk", "CYK"},
}};
inline constexpr std::span<const MethodInfo> kTableMethods = std::span(kMethods).first(5);

// What a table does in a cell with a conflict. For LL(1), to shift is to take the production that
// reads the token, and to reduce is to take the one that derives nothing before it.
struct Preference {
  bool shift = false;
  bool reduce = false;
  bool earlier = false;  // among the productions that are left, the first in the file

  bool any() const { return shift || reduce || earlier; }
};

constexpr bool isLr(Method method) { return method >= Method::Lr0 && method <= Method::Lr1; }

constexpr std::string_view keyOf(Method method) { return kMethods[static_cast<int>(method)].key; }
constexpr std::string_view titleOf(Method method) {
  return kMethods[static_cast<int>(method)].title;
}

}  // namespace spl::grammar
