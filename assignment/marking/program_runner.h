// Runs one student's program again and again, without paying in full each time that it runs away.
//
// A program that has shown that it hangs, floods or eats memory still gets every case, as it may
// pass many of them. But it meets the limit sooner, which is then set with a wide margin over what
// its finished runs have needed.
#pragma once

#include <chrono>
#include <optional>
#include <string_view>

#include "assignment/run.h"

namespace spl::assignment {

class ProgramRunner {
 public:
  ProgramRunner(RunProgram runProgram, const Limits& limits)
      : runProgram_(std::move(runProgram)), limits_(limits) {}

  Run run(std::string_view input);
  // As run, with Run::console and Run::place if they can be had. It costs several runs, so it is
  // for the few inputs that are shown to the student.
  Run investigate(std::string_view input);

 private:
  using Time = std::chrono::microseconds;

  bool hangs() const;
  Limits withTime(Limits limits, Time least, int margin) const;
  Run runWithLessTime(std::string_view input, const Limits& limits);
  std::optional<Run> runWithLessMemory(std::string_view input, Limits limits);
  void learnFrom(const Run& run);

  RunProgram runProgram_;
  Limits limits_;

  // The most that a finished run has needed.
  Time slowest_{0};
  uint64_t mostOutput_ = 0;
  uint64_t mostMemory_ = 0;

  Time spentOnHangs_{0};
  Time spentOnFloods_{0};
  Time spentOnSecondTries_{0};
  int timeouts_ = 0;
  std::optional<Outcome> slowCrash_;
  std::optional<Run> hog_;  // the first run that filled much memory
  int hogsAlike_ = 0;       // how many have ended as it did, or -1 if less memory is no cure
};

}  // namespace spl::assignment
