#include "assignment/local/local_program.h"

#include <algorithm>
#include <utility>

#include "support/files.h"

namespace spl::assignment {
namespace {

// Longer than the step in which Linux and Windows count processor time.
constexpr std::chrono::milliseconds kWatchInterval{20};

// Here the time includes loading libraries, which the grader's static programs do not need.
Limits withTimeToStart(Limits limits, bool isFirstRun) {
  using namespace std::chrono_literals;
  limits.cpu = std::max(limits.cpu, 100ms);
  limits.wall = std::max(limits.wall, 500ms);
  if (isFirstRun) limits.wall += 10s;  // A virus scanner examines a new executable.
  return limits;
}

Ending endingOf(os::ChildEnd::Kind kind) {
  if (kind == os::ChildEnd::Kind::Exited) return Ending::Exited;
  return kind == os::ChildEnd::Kind::Signalled ? Ending::Signalled : Ending::Exception;
}

}  // namespace

LocalProgram::LocalProgram(const std::filesystem::path& executable)
    : executable_(std::filesystem::absolute(executable)) {}

Run LocalProgram::run(std::string_view input, const Limits& limits) {
  Limits allowed = withTimeToStart(limits.forInput(input.size()), !std::exchange(hasRun_, true));
  Run run = runOnce(input, allowed, false);
  if (limits.mayInvestigate && !run.output.empty() && !run.errors.empty()) {
    run.console = runOnce(input, allowed, true).output;
  }
  return run;
}

// As in the grader, the input is alone in a new folder, and Enter has been pressed a few times.
Run LocalProgram::runOnce(std::string_view input, const Limits& limits, bool mergesStreams) {
  constexpr const char* kName = "case.txt";
  ScratchDirectory folder(host_->scratchFolder());
  writeFile(folder.path() / kName, input);
  host_->start(
      {executable_, kName, folder.path(), std::string(8, '\n'), limits.outputBytes, mergesStreams});
  Outcome outcome = watch(limits);
  os::ChildEnd end = host_->finish();
  if (outcome.ending == Ending::Exited) outcome.ending = endingOf(end.kind);
  outcome.code = end.code;
  return {outcome, std::move(end.output), std::move(end.errors)};
}

// The ending is Exited unless a limit was passed. Memory is watched rather than refused, since a
// program built with a sanitizer reserves terabytes.
Outcome LocalProgram::watch(const Limits& limits) {
  Outcome outcome;
  std::chrono::microseconds asleep{0};
  for (bool hasEnded = false; !hasEnded && outcome.ending == Ending::Exited;) {
    hasEnded = host_->endsWithin(kWatchInterval);
    os::ChildUsage usage = host_->usage();
    if (usage.isAsleep && !hasEnded) asleep += kWatchInterval;
    outcome.used = usage.cpu + asleep;
    outcome.memoryBytes = std::max(outcome.memoryBytes, usage.memoryBytes);
    if (usage.printedBytes > limits.outputBytes) {
      outcome.ending = Ending::OutputLimit;
    } else if (limits.memoryBytes != 0 && usage.memoryBytes > limits.memoryBytes) {
      outcome.ending = Ending::Signalled;
      outcome.ranOutOfMemory = true;
    } else if (!hasEnded && (usage.cpu > limits.cpu || outcome.used > limits.wall)) {
      outcome.ending = Ending::TimedOut;
    }
  }
  return outcome;
}

}  // namespace spl::assignment
