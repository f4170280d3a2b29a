// What `spl grammar parse` shows.
#pragma once

#include <string>
#include <vector>

#include "grammar/notation/sentence.h"
#include "grammar/parsing/parse.h"
#include "grammar/views/tree_view.h"
#include "support/diagnostic.h"

namespace spl::grammar {

// One input and what became of it.
struct ParsedInput {
  ParsedInput(const Grammar& language, const SourceFile& text, Method by,
              Preference preference = {});

  // The token as a grammar would write it, or as it was typed if it is no terminal.
  std::string word(size_t position) const;

  const Grammar& grammar;  // for an LR method, the forLr() of the one given
  const SourceFile& source;
  Method method;
  Sentence sentence;
  Parse result;
};

struct ParseParts {
  bool trace = true;
  bool derivations = true;
  bool tree = true;
};

void showWorking(const ParsedInput& input, Document& document);
void showParse(const ParsedInput& input, ParseParts parts, Document& document,
               const TreeShower& showTree = showTreeAsText);
std::string parseJson(const ParsedInput& input, ParseParts parts);

// The input must have been rejected.
Diagnostic rejectionDiagnostic(const ParsedInput& input);

std::string_view nameOf(Trace::Move move);
std::string_view nameOf(EarleyItem::Source source);

}  // namespace spl::grammar
