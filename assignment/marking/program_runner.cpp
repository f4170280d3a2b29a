#include "assignment/marking/program_runner.h"

#include <algorithm>

#include "support/text.h"

namespace spl::assignment {
namespace {

using namespace std::chrono_literals;

// How often a runaway is given the full limit.
constexpr int kFullRuns = 2;

// The margins are worked out from small inputs, so they say little of a larger one.
constexpr size_t kSmallInput = 256;
constexpr size_t kLargeInput = size_t{16} << 10;

constexpr auto kShortTime = 20ms;
constexpr int kShortTimeMargin = 10;
constexpr auto kShortestTime = 5ms;
constexpr int kShortestTimeMargin = 2;
constexpr auto kSlowCrash = 40ms;
constexpr uint64_t kLeastOutput = uint64_t{4} << 10;
constexpr uint64_t kLeastMemory = uint64_t{4} << 20;
constexpr uint64_t kMemoryForCode = uint64_t{3} << 20;
constexpr uint64_t kSpaceMargin = 4;

bool isHog(const Run& run) {
  return run.memoryBytes > kHungryBytes && run.ending != Ending::TimedOut &&
         run.ending != Ending::OutputLimit;
}

std::string_view lastLineOf(std::string_view text) {
  text = trimEnd(text);
  return text.substr(text.rfind('\n') + 1);
}

bool endAlike(const Run& first, const Run& second) {
  return first.ending == second.ending && first.code == second.code &&
         (first.ending != Ending::Exited ||
          (lastLineOf(first.output) == lastLineOf(second.output) &&
           lastLineOf(first.errors) == lastLineOf(second.errors)));
}

}  // namespace

Run ProgramRunner::run(std::string_view input) {
  Limits limits = limits_;
  if (input.size() <= kLargeInput) {
    if (spentOnFloods_ > limits_.cpu / 2) {
      limits.outputBytes =
          std::min(limits.outputBytes, std::max(kLeastOutput, kSpaceMargin * mostOutput_));
    }
    if (std::optional<Run> run = runWithLessMemory(input, limits)) return *run;
  }
  Run run = hangs() && input.size() <= kLargeInput ? runWithLessTime(input, limits)
                                                   : runProgram_(input, limits);
  learnFrom(run);
  return run;
}

Run ProgramRunner::investigate(std::string_view input) {
  bool isShort = timeouts_ > 0 && hangs() && input.size() <= kLargeInput;
  Limits limits = isShort ? withTime(limits_, 5 * kShortTime, kShortTimeMargin) : limits_;
  limits.mayInvestigate = true;
  if (std::optional<Run> run = runWithLessMemory(input, limits)) return *run;
  return runProgram_(input, limits);
}

bool ProgramRunner::hangs() const {
  return timeouts_ >= kFullRuns || spentOnHangs_ >= kFullRuns * limits_.cpu;
}

Limits ProgramRunner::withTime(Limits limits, Time least, int margin) const {
  auto allowed = std::chrono::ceil<std::chrono::milliseconds>(std::max(least, margin * slowest_));
  limits.cpu = std::min(limits.cpu, allowed);
  limits.wall = std::min(limits.wall, allowed);
  return limits;
}

// A virtual machine can stall for longer than a short limit and charge that to the program, so
// there is always a second try. It is the longer one until many such tries have been in vain.
Run ProgramRunner::runWithLessTime(std::string_view input, const Limits& limits) {
  Limits shortest = withTime(limits, kShortestTime, kShortestTimeMargin);
  Limits longer = withTime(limits, kShortTime, kShortTimeMargin);
  bool isSmall = input.size() <= kSmallInput;
  Run run = runProgram_(input, isSmall ? shortest : longer);
  if (run.ending != Ending::TimedOut) return run;

  run = runProgram_(input, isSmall && spentOnSecondTries_ > limits_.cpu ? shortest : longer);
  if (run.ending != Ending::TimedOut) return run;
  spentOnSecondTries_ += run.used;
  // This program has never run out of the full time. It crashes before.
  if (timeouts_ == 0 && slowCrash_) static_cast<Outcome&>(run) = *slowCrash_;
  return run;
}

// A program that allocates without end does the same under any limit. Nothing if this run is not
// plainly another such, for then the lower limit may be what made it fail.
std::optional<Run> ProgramRunner::runWithLessMemory(std::string_view input, Limits limits) {
  if (!hog_ || hogsAlike_ < kFullRuns || limits.memoryBytes == 0) return std::nullopt;
  // Not all that is allocated need be filled.
  uint64_t filled = std::max(kLeastMemory, kSpaceMargin * mostMemory_);
  if (filled >= hog_->memoryBytes) return std::nullopt;
  limits.memoryBytes = limits.memoryBytes / hog_->memoryBytes * filled + kMemoryForCode;
  if (limits.memoryBytes <= filled || limits.memoryBytes >= limits_.memoryBytes)
    return std::nullopt;

  Run run = runProgram_(input, hangs() ? withTime(limits, kShortTime, kShortTimeMargin) : limits);
  if (run.memoryBytes < filled / 4 * 3 || !endAlike(run, *hog_)) return std::nullopt;
  // If it is slow even so, it is cheaper to count it among the slow crashes.
  if (run.ending != Ending::Exited && run.used > kSlowCrash) hogsAlike_ = -1;
  run.ranOutOfMemory = hog_->ranOutOfMemory;
  return run;
}

void ProgramRunner::learnFrom(const Run& run) {
  if (isHog(run)) {
    if (!hog_) hog_ = run;
    hogsAlike_ = hogsAlike_ >= 0 && endAlike(run, *hog_) ? hogsAlike_ + 1 : -1;
  }
  switch (run.ending) {
    case Ending::Exited:
      slowest_ = std::max(slowest_, run.used);
      mostOutput_ = std::max<uint64_t>({mostOutput_, run.output.size(), run.errors.size()});
      if (!isHog(run)) mostMemory_ = std::max(mostMemory_, run.memoryBytes);
      return;
    case Ending::TimedOut:
      ++timeouts_;
      spentOnHangs_ += run.used;
      return;
    case Ending::OutputLimit: spentOnFloods_ += run.used; return;
    default:
      // A hog that less memory is about to cure is not short of time.
      bool isNewHog = isHog(run) && hogsAlike_ >= 0 && hogsAlike_ <= kFullRuns;
      if (run.used < kSlowCrash || isNewHog) return;
      slowCrash_ = static_cast<const Outcome&>(run);
      spentOnHangs_ += run.used;
  }
}

}  // namespace spl::assignment
