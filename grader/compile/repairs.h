// Rewrites a scratch copy of a source so that gcc and clang read it as Microsoft's compiler does.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>

#include "grader/compile/edits.h"

namespace spl::grader {

// What a build does otherwise than the first try, because the compiler has shown a need for it.
struct Repairs {
  using Names = std::set<std::string, std::less<>>;
  using Arities = std::map<std::string, size_t, std::less<>>;

  bool isCpp = false;
  bool onWindows = true;  // what the student's tests of _WIN32 and the like find
  bool enumsAsInt = false;
  bool wholeCppLibrary = false;
  std::optional<int> cppStandard;  // where the project names none
  Names redeclared;                // every declaration is made to fit the definition
  Names renamed;                   // the student's own, though the library has one
  Arities functionArities;         // calls lose the arguments beyond these
  Arities macroArities;            // uses get just so many arguments
  std::set<std::pair<const CFile*, size_t>> danglingReturns;  // by line
};

// A macro by which a program asks for its system or compiler.
bool isPlatformMacro(std::string_view name);

// One that Visual Studio's projects define for the same purpose.
inline bool isConfigurationMacro(std::string_view name) {
  return name == "_DEBUG" || name == "WIN32";
}

// The scratch copy's name, which holds nothing that the student chose.
std::string stagedName(const CFile& file);

// `program` is every file of the build, in which definitions are looked up.
std::string repairedText(const CFile& file, const CFiles& program, const Repairs& repairs,
                         Accommodations& accommodations);

// The parts of repairedText, each in a file of its own.
void repairPreprocessing(Edits& edits, const Repairs& repairs);
void repairDeclarations(Edits& edits, const CFiles& program, const Repairs& repairs);

}  // namespace spl::grader
