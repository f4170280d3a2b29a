// Starting an untrusted process, and timing it. For single-threaded callers only.
#pragma once

#include <sys/types.h>

#include <functional>
#include <string>
#include <vector>

#include "grader/vocabulary.h"
#include "support/system/linux.h"

namespace spl::grader {

struct Confinement {
  std::string filter;   // a seccomp program, or empty
  uid_t user = 0;       // the account to switch to, or 0 to stay
  int procFolder = -1;  // an open /proc, which tells whether the process sleeps
  int lifeline = -1;    // when this socket hangs up, the process is ended
  int fileRules = -1;   // a Landlock ruleset
};

// A process's standard streams, as files in memory.
class Streams {
 public:
  Streams();

  // Makes them as new, for a process that has them already.
  void reset() const;
  // Makes them this process's own.
  bool adopt() const;
  // `outcome` with what was printed, and with the ending changed if that was too much.
  Run collect(const Outcome& outcome, const Limits& limits) const;

 private:
  FileDescriptor keyboard_;
  FileDescriptor output_;
  FileDescriptor errors_;
};

// The size past which no file may grow, the streams included.
uint64_t largestFile(const Limits& limits);

// The child leads a process group, and ends when the caller does. It calls `prepare` just before
// the filter is applied. If it cannot be started, it writes errno to `startError` and exits.
pid_t startChild(std::vector<std::string> command, const Streams& streams, const Limits& limits,
                 const Confinement& confinement, const std::function<bool()>& prepare,
                 int startError);

// Ends the child's whole group, and tells how the child ended.
Outcome endChild(pid_t child);

// Opens a file of the /proc folder of `child`, which must be the youngest.
FileDescriptor openProcFile(const Confinement& confinement, pid_t child, const char* name);

// Follows a child, and keeps count of the time for which it is to blame from now on.
class Watcher {
 public:
  Watcher(pid_t child, const Confinement& confinement);

  // Waits until the child ends or, if it is traced, stops. False if a limit is reached first.
  bool wait(const Limits& limits);

  std::chrono::microseconds asleep() const { return asleep_; }
  std::chrono::microseconds cpu() const;

 private:
  bool changesWithin(std::chrono::microseconds time) const;
  bool isAsleep() const;
  bool isAbandoned() const;

  pid_t child_;
  const Confinement& confinement_;
  std::chrono::microseconds cpuAtStart_{0};
  std::chrono::microseconds asleep_{0};
};

}  // namespace spl::grader
