// The grammar in the editor, for the commands of `spl grammar`.
#pragma once

#include <functional>

#include "grammar/notation/definition.h"
#include "grammar/views/table_view.h"
#include "playground/core/views.h"

namespace spl::playground {

// Throws Failure, with the place of the mistake, if the grammar cannot be read.
grammar::Definition readDefinition(const Request& request);

grammar::Method methodNamed(std::string_view key);
grammar::Preference preferenceOf(const Request& request);

// The HTML of a document or, if it is too large for a page or cannot be made, of the reason.
std::string htmlOf(const std::function<void(grammar::Document&)>& fill);

}  // namespace spl::playground
