// The input to parse, as terminals of a grammar.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "grammar/core/grammar.h"
#include "support/source_file.h"

namespace spl::grammar {

struct Sentence {
  Symbols tokens;                   // kNoSymbol for a word that is not a terminal
  std::vector<SourceRange> ranges;  // one for each token, then one for the end of input
};

// Takes the longest terminal each time, so `id+id` needs no spaces. A terminal may be quoted, a
// final `$` is allowed, and `ε` is nothing. Throws LimitExceeded.
Sentence readSentence(const Grammar& grammar, std::string_view text);

// The same for any symbols, `$` included. Whatever else the text has is kNoSymbol, ε too.
Sentence readSymbols(const Grammar& grammar, std::string_view text, bool splitsWords);

// A string of symbols such as `T E'` or `aSb`, or ε. Nothing if the text has anything else.
std::optional<Symbols> readForm(const Grammar& grammar, std::string_view text);

// With - for − and the like, which a grammar pasted from a slide has.
std::string asOnAKeyboard(const std::string& name);

// If every terminal is one character, `aab` is three tokens; otherwise a word is never split.
bool splitsWords(const Grammar& grammar);

}  // namespace spl::grammar
