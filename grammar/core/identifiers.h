// ASCII names for symbols, where their own text will not do: in C, and as file names.
#pragma once

#include <string>
#include <string_view>
#include <unordered_set>

namespace spl::grammar {

// Letters, digits and underscores only: E' becomes E_prime, and := becomes colon_equals.
std::string identifierFor(std::string_view name);

// Hands out identifiers that differ from each other, even if letter case is ignored.
class UniqueIdentifiers {
 public:
  std::string claim(const std::string& wanted);

 private:
  std::unordered_set<std::string> taken_;
};

std::string upperCased(std::string text);

}  // namespace spl::grammar
