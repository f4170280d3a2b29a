// libexec/spl/spl-judge, which an exported lit suite carries: runs a program on one input and
// judges the answer as `spl grade` does. The program is the user's own, so it is not isolated.
//
// usage: spl-judge scanner|parser CPU_MS WALL_MS OUTPUT_BYTES INPUT PROGRAM [ARGUMENT...]
#include <fcntl.h>
#include <fmt/format.h>

#include "assignment/judge/judge.h"
#include "grader/isolate/inside/limited_run.h"
#include "support/failure.h"
#include "support/files.h"
#include "support/terminal.h"
#include "support/text.h"

namespace spl::grader {
namespace {

ExitStatus judgeOneCase(const std::vector<std::string>& arguments) {
  constexpr size_t kProgram = 5;
  if (arguments.size() <= kProgram) {
    throw Failure(ExitStatus::BadEnvironment, "this is run by the lit suite that it came with");
  }
  Project project = arguments[0] == "scanner" ? Project::Scanner : Project::Parser;
  Limits limits = {.cpu = std::chrono::milliseconds(std::stoll(arguments[1])),
                   .wall = std::chrono::milliseconds(std::stoll(arguments[2])),
                   .memoryBytes = 0,  // Sanitizers and virtual machines reserve terabytes.
                   .outputBytes = std::stoull(arguments[3])};
  Expectation expectation = expect(project, decodeText(readFile(arguments[4])));

  std::vector<std::string> command(arguments.begin() + kProgram, arguments.end());
  command.push_back(arguments[4]);
  FileDescriptor proc(::open("/proc", O_PATH | O_DIRECTORY | O_CLOEXEC));
  Run run =
      runLimited(command, limits.forInput(expectation.input.size()), {.procFolder = proc.get()});
  if (run.ending == Ending::NotStarted) throw systemFailure("cannot run " + command[0], run.code);

  Judgement judgement = judge(expectation, run);
  if (judgement.verdict == Verdict::Pass) return ExitStatus::Success;
  printOutput(fmt::format(
      "{}: {}\nInput:\n{}Printed:\n{}Accepted:\n{}", verdictName(judgement.verdict),
      judgement.reason, indented(inputExcerpt(expectation.input), "    "),
      indented(printedExcerpt(run), "    "), indented(describeAccepted(expectation), "    ")));
  return ExitStatus::BadInput;
}

}  // namespace
}  // namespace spl::grader

int main(int argc, char** argv) {
  try {
    return static_cast<int>(spl::grader::judgeOneCase({argv + 1, argv + argc}));
  } catch (const std::exception& error) {
    spl::printError(fmt::format("spl-judge: error: {}\n", error.what()));
    return static_cast<int>(spl::ExitStatus::BadEnvironment);
  }
}
