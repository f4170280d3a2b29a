#include "grader/compile/repairs.h"

#include <fmt/format.h>
#include <re2/re2.h>

#include "support/text.h"

namespace spl::grader {
namespace {

// In "C:\Users", Microsoft's compiler reads the U as it reads any letter that is no escape.
void mendEscapes(Edits& edits, size_t i) {
  static const RE2 kFalseName(
      R"(((?:^|[^\\])(?:\\\\)*)\\(U[[:xdigit:]]{0,7}[[:^xdigit:]]|u[[:xdigit:]]{0,3}[[:^xdigit:]]))",
      RE2::Latin1);
  if (!containsAny(edits.textAt(i), {"\\U", "\\u"})) return;
  std::string text(edits.textAt(i));
  // A match may take the character that the next one needs.
  for (int pass = 0; pass < 2; ++pass) RE2::GlobalReplace(&text, kFalseName, R"(\1\2)");
  edits.replace(i, text);
}

// `f(a, b)` becomes `(b, f(a))`: the extra argument is still evaluated, and first, as on Windows.
void moveExtraArguments(Edits& edits, size_t name, size_t arity) {
  std::vector<size_t> ends = argumentEnds(edits.tokens, name + 1);
  if (ends.size() <= arity || isOneOf(edits.textAt(name - 1), {".", ">"})) return;
  size_t first = arity == 0 ? name + 2 : ends[arity - 1] + 1;
  edits.insertBefore(name, fmt::format("({}, ", spelled(edits.tokens, first, ends.back())));
  edits.replace(arity == 0 ? first : first - 1, ends.back(), "");
  edits.insertBefore(ends.back(), ")");
  edits.notes.add(fmt::format("extra arguments to `{}` were accepted", edits.textAt(name)));
}

void mendCalls(Edits& edits, const Repairs& repairs) {
  size_t blockEnd = 0;
  for (size_t i = 0; i < edits.tokens.size(); ++i) {
    if (edits.textAt(i) == "{" && i >= blockEnd) blockEnd = closingBracket(edits.tokens, i);
    auto function = repairs.functionArities.find(edits.textAt(i));
    if (function == repairs.functionArities.end() || edits.textAt(i + 1) != "(") continue;
    bool isCall = i < blockEnd || (edits.tokens[i].inDirective && !isMacroName(edits.tokens, i));
    if (isCall) moveExtraArguments(edits, i, function->second);
  }
}

// gcc returns a null pointer in place of a local variable's address, unless it cannot see it.
void hideReturnedAddress(Edits& edits, size_t keyword) {
  size_t end = keyword;
  while (!isOneOf(edits.textAt(end), {";", ""})) ++end;
  if (end == keyword + 1 || end == edits.tokens.size()) return;
  edits.insertBefore(keyword + 1, " __ms_unseen(");
  edits.insertBefore(end, ")");
}

// Microsoft's std::exception takes a message: see msvc_cpp_library.h.
bool needsMessage(const Edits& edits, size_t i) {
  size_t first = edits.textAt(i - 3) == "std" && edits.textAt(i - 1) == ":" ? i - 3 : i;
  bool isMade = edits.textAt(i + 1) == "(" && edits.textAt(i + 2) != ")";
  return edits.textAt(first - 1) == "public" ||
         (edits.textAt(i + 1) == "(" && isOneOf(edits.textAt(first - 1), {":", ","})) ||
         (isMade && isOneOf(edits.textAt(first - 1), {"throw", "new", "="}));
}

void mendMain(Edits& edits, size_t name) {
  if (edits.textAt(name - 1) == "void") {
    edits.replace(name - 1, "int");
    edits.noteInFile("`void main` was accepted");
  }
  size_t type = name - (edits.textAt(name - 1) == "__cdecl" ? 2 : 1);
  if (edits.textAt(name) != "main" && isOneOf(edits.textAt(type), {"int", "void"})) {
    edits.insertBefore(type, "SPL_C_LINKAGE ");
  }
}

void mendWord(Edits& edits, size_t i, const Repairs& repairs) {
  std::string_view word = edits.textAt(i);
  if (repairs.renamed.contains(word)) {
    edits.replace(i, fmt::format("own_{}", word));
    edits.notes.add(fmt::format("your own `{}` was used in place of the library's", word));
  } else if (isMainName(word) && edits.textAt(i + 1) == "(") {
    mendMain(edits, i);
  } else if (word == "system" && edits.textAt(i + 1) == "(") {
    edits.noteInFile("calls of `system` were made to do nothing");
  } else if (word == "return" && !repairs.danglingReturns.empty()) {
    bool dangles = repairs.danglingReturns.contains({&edits.file, lineOf(edits.file, i)});
    if (dangles) hideReturnedAddress(edits, i);
  } else if (word == "exception" && repairs.wholeCppLibrary && needsMessage(edits, i)) {
    edits.replace(i, "__ms_exception");
  }
}

}  // namespace

std::string stagedName(const CFile& file) { return fmt::format("file{}.src", file.index); }

std::string repairedText(const CFile& file, const CFiles& program, const Repairs& repairs,
                         Accommodations& accommodations) {
  Edits edits(file, accommodations);
  if (!file.encoding.empty()) edits.noteInFile("decoded from " + file.encoding);
  for (size_t i = 0; i < file.tokens.size(); ++i) {
    CTokenKind kind = file.tokens[i].kind;
    if (kind == CTokenKind::Word) mendWord(edits, i, repairs);
    if (kind == CTokenKind::Literal && !repairs.isCpp) mendEscapes(edits, i);
    if (kind == CTokenKind::OddSpace) {
      edits.replace(i, " ");
      edits.noteInFile("invisible characters were read as spaces");
    }
  }
  if (!repairs.isCpp) repairDeclarations(edits, program, repairs);
  if (!repairs.functionArities.empty()) mendCalls(edits, repairs);
  repairPreprocessing(edits, repairs);
  return edits.result();
}

}  // namespace spl::grader
