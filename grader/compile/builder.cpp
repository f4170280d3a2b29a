#include "grader/compile/builder.h"

#include "grader/compile/attempt.h"
#include "grader/compile/compiler_log.h"
#include "support/text.h"

namespace spl::grader {
namespace {

constexpr int kMaxAttempts = 6;

bool definesFunction(const CFiles& files, std::string_view name) {
  return std::ranges::any_of(files, [&](const CFile* file) {
    return std::ranges::any_of(functionHeads(file->tokens), [&](const FunctionHead& head) {
      return head.hasBody && file->tokens[head.name].text == name;
    });
  });
}

Dialect cDialectOf(const CFiles& files) {
  bool usesPosix = mentionsAny(files, {"<unistd.h>", "<strings.h>", "ssize_t", "strtok_r", "strsep",
                                       "strndup", "fdopen", "uint", "u_int", "PATH_MAX"});
  return usesPosix ? Dialect::PosixC : Dialect::VisualC;
}

// The error about `name`, or the note on its other declaration, is in a header of the library.
bool clashesWithLibrary(std::string_view log, const std::string& name) {
  std::string_view error;
  for (std::string_view line : linesOf(log)) {
    if (contains(line, "error: ")) error = line;
    bool inLibrary = line.starts_with("/") || line.starts_with(Workplace::kKit);
    bool isAboutIt = containsAny(line, {"error: ", "note: "}) && contains(error, "'" + name + "'");
    if (inLibrary && isAboutIt) return true;
  }
  return false;
}

// False if the log suggests nothing that has not been tried.
bool addRepairs(std::string_view log, const CFiles& files, Repairs& repairs) {
  bool added = false;
  for (const std::string& name :
       namesAfter(log, {"error: conflicting types for", "error: static declaration of"})) {
    if (clashesWithLibrary(log, name) && definesFunction(files, name)) {
      added |= repairs.renamed.insert(name).second;
    } else if (!repairs.isCpp) {
      added |= repairs.redeclared.insert(name).second;
    }
  }
  if (contains(log, "too many arguments") && !repairs.isCpp) {
    added |= !std::exchange(repairs.extraArguments, true);
  }
  if (added || repairs.isCpp || repairs.enumsAsInt) return added;
  repairs.enumsAsInt =
      containsAny(log, {"incomplete", "isn't known", "conflicting", "different"}) &&
      mentionsAny(files, {"enum"});
  return repairs.enumsAsInt;
}

}  // namespace

Build buildCandidate(const Candidate& candidate, const Toolchain& toolchain,
                     const Workplace& place) {
  Sandbox sandbox = Sandbox::forCompiler(place, toolchain.compiler());
  BuildSite site = {candidate, toolchain, place, sandbox};
  CFiles files = candidate.files();
  Repairs repairs = {.isCpp = std::ranges::count(files, FileRole::Cpp, &CFile::role) > 0};
  for (const char* macro : {"min", "max"}) {
    if (!repairs.isCpp && definesFunction(files, macro)) repairs.renamed.insert(macro);
  }

  // The student is shown the try with the fewest errors: those that no repair explains.
  Build closest;
  size_t fewestErrors = SIZE_MAX;
  for (int i = 0; i < kMaxAttempts; ++i) {
    Attempt attempt(site, repairs, cDialectOf(files));
    Build build = attempt.run();
    if (build.succeeded) return build;
    if (size_t errors = countErrors(attempt.log()); errors < fewestErrors) {
      std::tie(closest, fewestErrors) = std::pair(build, errors);
    }
    if (attempt.hitALimit() || !addRepairs(attempt.log(), files, repairs)) break;
  }
  toolchain.confirmItWorks();
  return closest;
}

}  // namespace spl::grader
