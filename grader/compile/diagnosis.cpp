#include "grader/compile/diagnosis.h"

#include <re2/re2.h>

#include <utility>

#include "grader/compile/compiler_log.h"
#include "grader/isolate/sandbox.h"
#include "support/text.h"

namespace spl::grader {
namespace {

// The error about `name`, or the note on its other declaration, is in a header of the library.
bool clashesWithLibrary(std::string_view log, const std::string& name) {
  std::string_view error;
  for (std::string_view line : linesOf(log)) {
    if (contains(line, "error: ")) error = line;
    bool inLibrary = line.starts_with("/") || contains(line, Workplace::kKit);
    bool isAboutIt = containsAny(line, {"error: ", "note: "}) && contains(error, "'" + name + "'");
    if (inLibrary && isAboutIt) return true;
  }
  return false;
}

bool resolveClashes(std::string_view log, const CFiles& files, Repairs& repairs) {
  static const RE2 kClash(
      R"(error: (?:(?:conflicting types for|static declaration of|invalid storage class for function) )"
      R"('(\w+)'|redefinition of '(\w+)' with a different type|'(\w+)' redeclared as different kind))"
      R"(|error: redefinition of '(\w+)' as different kind)");
  bool added = false;
  for (const std::string& name : namesIn(log, kClash)) {
    if (clashesWithLibrary(log, name) && (definesFunction(files, name) || !repairs.isCpp)) {
      bool isOwn = definesFunction(files, name) || contains(log, "different kind");
      added |= (isOwn ? repairs.renamed : repairs.redeclared).insert(name).second;
    } else if (!repairs.isCpp) {
      added |= repairs.redeclared.insert(name).second;
    }
  }
  return added;
}

// The most arguments that `name` is given in a call that touches the place.
size_t argumentsAt(const Place& place, std::string_view name) {
  const CTokens& tokens = place.file->tokens;
  size_t most = 0;
  for (size_t i = 0; i < tokens.size(); ++i) {
    if (tokens[i].text != name || textAt(tokens, i + 1) != "(") continue;
    if (lineOf(*place.file, i) > place.line) break;
    std::vector<size_t> ends = argumentEnds(tokens, i + 1);
    if (!ends.empty() && lineOf(*place.file, ends.back()) >= place.line) {
      most = std::max(most, ends.size());
    }
  }
  return most;
}

std::optional<size_t> parametersOfMacro(const CFiles& files, std::string_view name) {
  for (const CFile* file : files) {
    for (size_t i = 0; i < file->tokens.size(); ++i) {
      if (file->tokens[i].text == name && isMacroName(file->tokens, i)) {
        return argumentEnds(file->tokens, i + 1).size();
      }
    }
  }
  return std::nullopt;
}

// No message says how many arguments would be right, so each try takes one more away.
bool lowerArity(Repairs::Arities& arities, const Repairs::Arities& tried, const std::string& name,
                size_t given) {
  if (auto known = tried.find(name); known != tried.end()) given = std::min(given, known->second);
  if (given == 0) return false;
  size_t& arity = arities.try_emplace(name, given - 1).first->second;
  arity = std::min(arity, given - 1);
  return true;
}

// gcc names the function or the macro in its error, and clang in the note after it.
bool fitArguments(std::string_view log, const CFiles& files, Repairs& repairs) {
  static const RE2 kError(R"(error: (?:too (?:many|few) arguments (?:provided )?to function)"
                          R"(|macro ["']\w+["'] (?:passed|requires)))");
  static const RE2 kName(R"((?:to function|macro|note:) ["'](\w+)["'])");
  const Repairs tried = repairs;
  bool added = false;
  std::string_view error;
  for (std::string_view line : linesOf(log)) {
    if (contains(line, "error: ")) error = RE2::PartialMatch(line, kError) ? line : "";
    std::optional<Place> place = placeOf(error, files);
    std::string name;
    if (!place || !RE2::PartialMatch(line, kName, &name)) continue;
    bool isMacro = contains(error, "macro");
    if (auto count = parametersOfMacro(files, name); count && isMacro) {
      added |= repairs.macroArities.emplace(name, *count).second;
    } else if (isMacro) {
      added |=
          lowerArity(repairs.macroArities, tried.macroArities, name, argumentsAt(*place, name));
    } else if (!repairs.isCpp && contains(error, "too many")) {
      added |= lowerArity(repairs.functionArities, tried.functionArities, name,
                          argumentsAt(*place, name));
    }
    error = "";
  }
  return added;
}

// Visual Studio's default is C++14, in which a student's `byte` or `size` clashes with nothing.
// Without a project, it may have been set to anything.
bool widenCpp(std::string_view log, const CFiles& files, Repairs& repairs) {
  if (!contains(log, "error: ") || contains(log, "ld returned")) return false;
  if (!repairs.cppStandard && containsAny(log, {"is ambiguous", "ISO C++17 does not allow"})) {
    repairs.cppStandard = 14;
    return true;
  }
  if (!std::exchange(repairs.wholeCppLibrary, true)) return true;
  if (repairs.cppStandard || !files.front()->projects.empty()) return false;
  repairs.cppStandard = 20;
  return true;
}

}  // namespace

Repairs firstRepairs(const CFiles& files) {
  Repairs repairs = {.isCpp = std::ranges::count(files, FileRole::Cpp, &CFile::role) > 0};
  for (const char* macro : {"min", "max"}) {
    if (!repairs.isCpp && definesFunction(files, macro)) repairs.renamed.insert(macro);
  }
  return repairs;
}

bool addRepairsForErrors(std::string_view log, const CFiles& files, Repairs& repairs) {
  bool added = resolveClashes(log, files, repairs);
  added |= fitArguments(log, files, repairs);
  if (added) return true;
  if (repairs.isCpp) return widenCpp(log, files, repairs);
  if (repairs.enumsAsInt) return false;
  repairs.enumsAsInt =
      containsAny(log, {"incomplete", "isn't known", "conflicting", "different"}) &&
      mentionsAny(files, {"enum"});
  return repairs.enumsAsInt;
}

bool addRepairsForWarnings(std::string_view log, const CFiles& files, Repairs& repairs) {
  bool added = false;
  for (std::string_view line : linesOf(log)) {
    if (!contains(line, "address of local variable")) continue;
    if (auto place = placeOf(line, files)) {
      added |= repairs.danglingReturns.emplace(place->file, place->line).second;
    }
  }
  return added;
}

}  // namespace spl::grader
