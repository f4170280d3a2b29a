// One run of an untrusted process: what it may use, and how it went.
#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>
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
  // The runner may spend further runs on finding Run::console and Run::place.
  bool mayInvestigate = false;

  // A right answer grows with its input, so the room for output does too.
  Limits forInput(size_t inputBytes) const {
    Limits limits = *this;
    limits.outputBytes += 64 * inputBytes;
    return limits;
  }
};

enum class Ending {
  Exited,
  Signalled,  // a crash on a POSIX system
  Exception,  // a crash on Windows
  TimedOut,
  OutputLimit,
  NotStarted,
};

// No answer to the assignment needs this much memory, and a full stack is less.
inline constexpr uint64_t kHungryBytes = uint64_t{14} << 20;

struct Outcome {
  Ending ending = Ending::Exited;
  int code = 0;  // the exit status, the signal, the exception code, or why it did not start
  std::chrono::microseconds used{0};  // as Limits::wall counts time
  uint64_t memoryBytes = 0;           // the most that was in use, or 0 if that is not known
  bool ranOutOfMemory = false;
};

// A line of the student's own source.
struct SourcePlace {
  std::string file;
  int line = 0;
  std::string function;
  std::string text;  // without its indentation
};

struct Run : Outcome {
  std::string output;
  std::string errors;
  // Both streams in the order in which they were written, or empty if that is not known.
  std::string console = {};
  // Where the program crashed, or the loop that it did not leave.
  std::optional<SourcePlace> place = {};

  std::string shown() const { return console.empty() ? output + errors : console; }
};

// The cause of a crash, to follow "The program crashes: ".
std::string describeCrash(const Outcome& outcome);

// Runs the program on a file that holds `input`. Whoever has the program supplies this.
using RunProgram = std::function<Run(std::string_view input, const Limits& limits)>;

}  // namespace spl::assignment
