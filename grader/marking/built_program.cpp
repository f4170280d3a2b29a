#include "grader/marking/built_program.h"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>

#include "grader/marking/locate.h"
#include "support/failure.h"
#include "support/text.h"

namespace spl::grader {

BuiltProgram::BuiltProgram(const Candidate& candidate, const Toolchain& toolchain)
    : candidate_(candidate),
      toolchain_(toolchain),
      place_(toolchain.newWorkplace()),
      build_(buildCandidate(candidate, toolchain, place_)) {
  if (build_.succeeded) sandbox_.emplace(Sandbox::forProgram(place_));
}

Run BuiltProgram::run(std::string_view input, const Limits& limits) {
  Run run = sandbox_->runProgram(input, limits);
  if (limits.mayInvestigate) investigate(run, input, limits);
  return run;
}

void BuiltProgram::investigate(Run& run, std::string_view input, const Limits& limits) {
  if (!run.output.empty() && !run.errors.empty()) {
    Run merged = sandbox_->runProgram(input, limits, Capture::Console);
    // What is shown must be what was judged, even of a program that differs from run to run.
    auto sorted = [](std::string text) {
      std::ranges::sort(text);
      return text;
    };
    bool wasCutShort = run.ending == Ending::TimedOut || run.ending == Ending::OutputLimit;
    if (wasCutShort || sorted(merged.output) == sorted(run.output + run.errors)) {
      run.console = merged.output;
    }
  }
  if (run.ending == Ending::Exited) return;
  CFiles files = candidate_.files();
  std::ranges::copy(withIncluded(candidate_.reserves), std::back_inserter(files));
  run.place = locate(sandbox_->runProgram(input, limits, Capture::Sightings).output, files, place_,
                     toolchain_);
}

void confirmMachineWorks(const Toolchain& toolchain) {
  Sources sources({{"main.c",
                    "#include <stdio.h>\n"
                    "int main(int argc, char** argv) {\n"
                    "  putchar(fgetc(fopen(argv[1], \"r\")));\n"
                    "}\n"}});
  std::vector<Candidate> candidates = findCandidates(sources, Project::Parser);
  BuiltProgram program(candidates.at(0), toolchain);
  if (!program.build().succeeded) {
    throw Failure(ExitStatus::BadEnvironment,
                  "this machine cannot build a program that is known to be good:\n" +
                      indented(program.build().errors, "  "));
  }
  Run run = program.run("x", Limits());
  if (run.ending == Ending::Exited && run.output == "x") return;
  throw Failure(ExitStatus::BadEnvironment,
                fmt::format("this machine cannot run a program that is known to be good: {}",
                            run.ending == Ending::Signalled ? describeCrash(run)
                                                            : "it does not print what it should"));
}

}  // namespace spl::grader
