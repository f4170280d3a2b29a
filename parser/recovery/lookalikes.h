// Characters that word processors and PDFs put in place of ASCII ones.
#pragma once

#include <optional>
#include <string>

#include "parser/recovery/error_site.h"
#include "support/unicode.h"

namespace spl::recovery {

struct Lookalike {
  std::string_view name;
  std::string ascii;  // empty for an invisible character
};

std::optional<Lookalike> findLookalike(Character character);

// "U+2013 EN DASH", or just "U+00E9" for a character that is not in the table.
std::string codePointName(Character character);

// Says that the Invalid token at the site has no place in the language.
std::string describeStrayCharacter(const ErrorSite& site, SourceRange stray);

}  // namespace spl::recovery
