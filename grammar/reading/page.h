// Tells the rules on a page from what surrounds them: titles, comments and the rules' numbers.
#pragma once

#include <string>
#include <string_view>

#include "grammar/reading/doubts.h"

namespace spl::grammar {

struct Page {
  std::string text;   // with blanks for all but the rules, so that positions stay the same
  std::string arrow;  // such as =, if the page has none of the usual ones
  std::string start;  // if a line above the rules names it
};

Page tidyPage(std::string_view text, const Dialect& given, Doubts& doubts);

}  // namespace spl::grammar
