// What `spl grammar sentences` shows.
#pragma once

#include <optional>
#include <string>

#include "grammar/analysis/sentences.h"

namespace spl::grammar {

// One a line, as `spl grammar parse` reads them.
std::string sentencesText(const Grammar& grammar, const SentenceList& list);
std::string sentencesJson(const Grammar& grammar, const SentenceList& list);

// Why the list has fewer than `count` sentences, or that there are no others.
std::optional<std::string> remarkOn(const SentenceList& list, size_t count, int maxLength);

}  // namespace spl::grammar
