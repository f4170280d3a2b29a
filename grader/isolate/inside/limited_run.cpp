#include "grader/isolate/inside/limited_run.h"

#include <csignal>
#include <cstdlib>
#include <tuple>

#include "grader/isolate/lookout.h"

namespace spl::grader {
namespace {

// Following a loop one instruction at a time is slow.
constexpr std::chrono::milliseconds kTimeForLookout{1000};

// Runs in the child.
bool redirect(Capture capture, const FileDescriptor& sightings) {
  switch (capture) {
    case Capture::Console: return ::dup2(STDOUT_FILENO, STDERR_FILENO) >= 0;
    case Capture::Sightings:
      return ::dup2(sightings.get(), kSightingsFd) >= 0 &&
             ::putenv(const_cast<char*>(kLookoutOn)) == 0;
    default: return true;
  }
}

}  // namespace

Run runLimited(const std::vector<std::string>& command, const Limits& limits,
               const Confinement& confinement, Capture capture) {
  const bool hasLookout = capture == Capture::Sightings;
  Streams streams;
  FileDescriptor startError = fileInMemory();
  FileDescriptor sightings = hasLookout ? fileInMemory() : FileDescriptor();
  Limits longest = limits;
  if (hasLookout) {
    longest.cpu += kTimeForLookout;
    longest.wall += kTimeForLookout;
  }
  pid_t child = startChild(
      command, streams, longest, confinement, [&] { return redirect(capture, sightings); },
      startError.get());

  Watcher watcher(child, confinement);
  bool inTime = watcher.wait(limits);
  if (!inTime && hasLookout && ::kill(child, SIGXCPU) == 0) watcher.wait(longest);
  Outcome outcome = endChild(child);
  outcome.used += watcher.asleep();
  if (!inTime) std::tie(outcome.ending, outcome.code) = std::pair(Ending::TimedOut, 0);
  // A block that is doubled each time fails well short of the limit.
  outcome.ranOutOfMemory = outcome.ending == Ending::Signalled && limits.memoryBytes != 0 &&
                           outcome.memoryBytes > std::max(limits.memoryBytes / 3, kHungryBytes);

  Run run = streams.collect(outcome, limits);
  if (::pread(startError.get(), &run.code, sizeof run.code, 0) > 0) run.ending = Ending::NotStarted;
  if (hasLookout) run.output = contentsInMemory(sightings, kMostSightings * sizeof(Sighting));
  return run;
}

}  // namespace spl::grader
