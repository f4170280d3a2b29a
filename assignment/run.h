// One run of an untrusted process: what it may use, and how it went.
#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

namespace spl::assignment {

struct Limits {
  std::chrono::milliseconds cpu{1000};
  // Time spent computing or asleep. Time spent waiting for a free processor is not counted, so a
  // loaded machine causes no time-outs.
  std::chrono::milliseconds wall{3000};
  uint64_t memoryBytes = uint64_t{256} << 20;  // 0 for no limit
  uint64_t outputBytes = uint64_t{64} << 10;   // for each stream
  uint64_t fileBytes = 0;                      // 0 for the same as outputBytes

  // A right answer grows with its input, so the room for output does too.
  Limits forInput(size_t inputBytes) const {
    Limits limits = *this;
    limits.outputBytes += 64 * inputBytes;
    return limits;
  }
};

enum class Ending { Exited, Signalled, TimedOut, OutputLimit, NotStarted };

struct Outcome {
  Ending ending = Ending::Exited;
  int code = 0;                       // the exit status, the signal, or why it did not start
  std::chrono::microseconds used{0};  // as Limits::wall counts time
};

struct Run : Outcome {
  std::string output;
  std::string errors;
};

// Runs the program on a file that holds `input`. Whoever has the program supplies this.
using RunProgram = std::function<Run(std::string_view input, const Limits& limits)>;

}  // namespace spl::assignment
