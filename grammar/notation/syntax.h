// A grammar file as it was written: rules that may have EBNF operators or long left sides.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "grammar/core/symbol_table.h"
#include "support/diagnostic.h"

namespace spl::grammar {

struct Dialect {
  bool ebnf = false;     // brackets, *, + and ? are operators
  bool letters = false;  // each character is a symbol
  bool literal = false;  // nothing is assumed: blanks alone separate symbols, and ε has few names
  std::string start;     // the start symbol, if it is not the first left side
};

struct Term;
using Sequence = std::vector<Term>;
using Choice = std::vector<Sequence>;

struct Term {
  enum class Kind { Name, Quoted, Group, Option, Star, Plus };

  Kind kind;
  std::string text;  // of a Name or Quoted
  SourceRange range;
  Choice body;      // of the others
  Symbols lowered;  // what stands for this term in BNF; define() fills it in

  bool isSymbol() const { return kind == Kind::Name || kind == Kind::Quoted; }
};

struct Rule {
  Sequence left;
  Choice right;
  std::vector<int> precedences;  // of the alternatives, in a Yacc file

  const std::string& name() const { return left.front().text; }
};

// What a Yacc file says of a terminal.
struct Declaration {
  std::string alias;
  Precedence precedence;
};

struct Syntax {
  Dialect dialect;  // as it was found to be, and always with a start
  std::vector<Rule> rules;
  std::vector<Diagnostic> warnings;
  std::map<std::string, Declaration> declarations;
};

inline SourceRange rangeOf(const Sequence& sequence) {
  return {sequence.front().range.begin, sequence.back().range.end};
}

// Thrown for the first mistake in a grammar file.
struct NotationError {
  Diagnostic diagnostic;
};

[[noreturn]] inline void refuse(std::string_view code, SourceRange range, std::string message,
                                std::string help = {}) {
  throw NotationError{{Severity::Error, code, std::move(message), range, std::move(help)}};
}

inline constexpr size_t kMostWarnings = 10;

inline Diagnostic warning(std::string_view code, SourceRange range, std::string message,
                          std::string help = {}) {
  return {Severity::Warning, code, std::move(message), range, std::move(help)};
}

// Calls `visit` with each Name and Quoted, from left to right.
template <typename Visitor>
void forEachSymbol(const Choice& choice, Visitor&& visit) {
  for (const Sequence& sequence : choice) {
    for (const Term& term : sequence) {
      if (term.isSymbol()) visit(term);
      forEachSymbol(term.body, visit);
    }
  }
}

}  // namespace spl::grammar
