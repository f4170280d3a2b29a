#include "grader/compile/builder.h"

#include <fmt/format.h>

#include "grader/compile/attempt.h"
#include "grader/compile/compiler_log.h"
#include "grader/compile/diagnosis.h"
#include "support/text.h"

namespace spl::grader {
namespace {

constexpr int kMaxAttemptsPerCompiler = 8;

bool asksForItsPlatform(const CFiles& files) {
  return std::ranges::any_of(files, [](const CFile* file) {
    return std::ranges::any_of(file->tokens, [](const CToken& token) {
      return isPlatformMacro(token.text) || isConfigurationMacro(token.text);
    });
  });
}

class Builder {
 public:
  Builder(const Candidate& candidate, const Toolchain& toolchain, const Workplace& place)
      : candidate_(candidate), toolchain_(toolchain), place_(place), files_(candidate.files()) {}

  Build run() {
    if (tryCompilers(true) || (asksForItsPlatform(files_) && tryCompilers(false))) return build_;
    toolchain_.confirmItWorks();
    if (!toolchain_.secondCompiler() && firstRefusal_ && !hitALimit_) {
      std::string note =
          "only gcc was tried, and clang accepts more of what Visual Studio does; install clang, "
          "and name no compiler";
      build_.errors += fmt::format("note: {}\n", note);
      build_.doubts.push_back(note);
    }
    return build_;
  }

 private:
  bool tryCompilers(bool onWindows) {
    Repairs repairs = firstRepairs(files_);
    repairs.onWindows = onWindows;
    if (tryRepairs(toolchain_.compiler(), repairs)) return true;
    const std::optional<Compiler>& second = toolchain_.secondCompiler();
    std::optional<Place> refusal = firstRefusal_;
    if (!second || !refusal || !tryRepairs(*second, repairs)) return false;
    build_.accommodations.push_back(fmt::format("{}: clang's Microsoft mode was used, for line {}",
                                                refusal->file->path, refusal->line));
    build_.differences.push_back(
        {refusal->file->path, refusal->line,
         "this needs clang, which evaluates a call's arguments in another order than Windows"});
    return true;
  }

  bool tryRepairs(const Compiler& compiler, Repairs& repairs) {
    if (hitALimit_) return false;
    Sandbox sandbox = Sandbox::forCompiler(place_, compiler.path());
    BuildSite site = {candidate_, compiler, place_, sandbox};
    for (int left = kMaxAttemptsPerCompiler; left-- > 0;) {
      Attempt attempt(site, repairs);
      Build build = attempt.run();
      if (build.succeeded) {
        if (left > 0 && addRepairsForWarnings(attempt.warnings(), attempt.files(), repairs))
          continue;
        build_ = std::move(build);
        return true;
      }
      keepIfCloser(build, attempt);
      if (hitALimit_ || !addRepairsForErrors(attempt.log(), attempt.files(), repairs)) break;
    }
    return false;
  }

  // The student is shown the try with the fewest errors: those that no repair explains. Those of
  // the linker come only when everything compiles.
  void keepIfCloser(Build& build, const Attempt& attempt) {
    hitALimit_ = attempt.hitALimit();
    firstRefusal_ = firstCompileError(attempt.log(), attempt.files());
    std::pair distance(firstRefusal_.has_value(), countErrors(attempt.log()));
    if (distance < closest_) std::tie(build_, closest_) = std::pair(std::move(build), distance);
  }

  const Candidate& candidate_;
  const Toolchain& toolchain_;
  const Workplace& place_;
  CFiles files_;
  Build build_;
  std::pair<bool, size_t> closest_ = {true, SIZE_MAX};
  std::optional<Place> firstRefusal_;  // in the latest try
  bool hitALimit_ = false;
};

}  // namespace

Build buildCandidate(const Candidate& candidate, const Toolchain& toolchain,
                     const Workplace& place) {
  return Builder(candidate, toolchain, place).run();
}

}  // namespace spl::grader
