// Any bytes, in any dialect, are either refused at a place in the file, or are a grammar that can
// be written out and read back unchanged.
#include <cstdlib>

#include "grammar/core/limits.h"
#include "grammar/notation/definition.h"
#include "grammar/notation/sentence.h"
#include "grammar/notation/writer.h"
#include "grammar/reading/reader.h"

namespace spl::grammar {
namespace {

void require(bool condition) {
  if (!condition) std::abort();
}

void checkDiagnostic(const SourceFile& source, const Diagnostic& diagnostic) {
  require(diagnostic.range.begin <= diagnostic.range.end &&
          diagnostic.range.end <= source.text().size());
  require(isValidUtf8(renderText(source, diagnostic, /*colour=*/false)));
}

std::optional<Grammar> tryToRead(const SourceFile& source, const Dialect& dialect) {
  try {
    Syntax syntax = readSyntax(source, dialect);
    for (const Diagnostic& diagnostic : syntax.warnings) checkDiagnostic(source, diagnostic);
    return define(std::move(syntax)).grammar;
  } catch (const NotationError& error) {
    checkDiagnostic(source, error.diagnostic);
    return std::nullopt;
  }
}

// Apart from quoting, and the order of the rules.
std::string structureOf(const Grammar& grammar) {
  std::string text;
  for (Symbol nonterminal : grammar.nonterminals()) {
    for (int production : grammar.productionsOf(nonterminal)) {
      text += "\n" + grammar.label(nonterminal);
      for (Symbol symbol : grammar.right(production)) {
        text += (grammar.isTerminal(symbol) ? "\t" : "\v") + grammar.symbols().name(symbol);
      }
    }
  }
  return text;
}

void checkDialect(const SourceFile& source, const Dialect& dialect) {
  std::optional<Grammar> grammar = tryToRead(source, dialect);
  if (!grammar) return;
  std::optional<Grammar> again = tryToRead(SourceFile("again.bnf", grammarText(*grammar)), {});
  require(again && structureOf(*again) == structureOf(*grammar));
  Sentence sentence = readSentence(*grammar, source.text());
  require(sentence.ranges.back().end <= source.text().size());
}

}  // namespace
}  // namespace spl::grammar

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  spl::SourceFile source("fuzz.bnf", {reinterpret_cast<const char*>(data), size});
  try {
    for (bool ebnf : {false, true}) {
      for (bool letters : {false, true}) spl::grammar::checkDialect(source, {ebnf, letters});
    }
  } catch (const spl::grammar::LimitExceeded&) {
    return -1;  // Not worth keeping in the corpus.
  }
  return 0;
}
