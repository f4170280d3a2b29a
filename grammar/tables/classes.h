// Which of the table-driven methods fit a grammar, and why the others do not.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "grammar/tables/ll1_table.h"
#include "grammar/tables/lr_table.h"

namespace spl::grammar {

// Why a parser cannot use the table, even with its precedence and preference; or nothing.
std::optional<std::string> objectionTo(const Grammar& grammar, const Ll1Table& table);
std::optional<std::string> objectionTo(const Grammar& grammar, const LrTable& table);

struct Membership {
  Method method;
  std::optional<bool> isMember;  // unknown if a limit was hit
  std::string reason;            // for a no, or for a limit
  std::optional<int> states;
};

struct StrongLl {
  std::optional<int> leastK;
  std::string reason;     // if there is no k
  bool isSettled = true;  // false if a limit was hit
};

struct Classes {
  std::vector<Membership> memberships;  // in the order of kTableMethods
  StrongLl strongLl;

  const Membership& of(Method method) const { return memberships[static_cast<int>(method)]; }
};

// A class is one of rules, so precedence does not admit a grammar to it.
Membership membership(const Grammar& grammar, const Sets& sets, Method method);
Classes classify(const Grammar& grammar, const Sets& sets);

}  // namespace spl::grammar
