// What `spl grammar check` shows.
#pragma once

#include <string>

#include "grammar/document/document.h"
#include "grammar/exercises/marking.h"

namespace spl::grammar {

// Hints say which answers have too few or too many elements, and name neither those nor reasons.
void showMarking(const Marking& marking, bool hints, Document& document);
std::string markingJson(const Marking& marking, bool hints);

}  // namespace spl::grammar
