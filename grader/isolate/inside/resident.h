// Runs a program on case after case in one process, which is many times cheaper than starting it.
//
// The program is stopped when it first turns to the outside world, as by opening its input or
// printing, and its registers and memory are saved. From there on it may use only those system
// calls whose effects can be undone. When it asks to exit, all is put back. That is done from
// outside, through ptrace, so the program has no way to keep anything.
//
// This is only a shortcut. A run that does anything else, such as crashing, taking long or making
// another call, is thrown away and is to be made again in a process of its own.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "grader/isolate/inside/child.h"

namespace spl::grader {

class Resident {
 public:
  // `confinement` has the residentFilter, or no filter if the shortcut is not to be taken.
  explicit Resident(Confinement confinement);
  ~Resident();

  // Nothing if the run was thrown away or not tried. `command` is the same every time.
  std::optional<Run> run(const std::vector<std::string>& command, const Limits& limits);

 private:
  class Process;

  Confinement confinement_;
  std::unique_ptr<Process> process_;
  std::optional<uint64_t> memoryBytes_;
  int missesInARow_ = 0;
  int runsToSitOut_ = 0;
};

}  // namespace spl::grader
