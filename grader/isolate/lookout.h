// The lookout is linked into every student's program, and does nothing unless it is switched on.
// Then it reports where the program is when it crashes or runs past a limit.
#pragma once

#include <cstddef>
#include <cstdint>

namespace spl::grader {

// The two are equally long, so that the stack lies at the same place with either.
inline constexpr const char* kLookoutOff = "SPL_LOOKOUT=0";
inline constexpr const char* kLookoutOn = "SPL_LOOKOUT=1";

inline constexpr int kSightingsFd = 99;
inline constexpr size_t kMostSightings = 256;

// The report is a row of these. It comes from an untrusted process.
struct Sighting {
  enum Kind : uint64_t {
    Frame,           // the calls in progress, the innermost first
    OverflownFrame,  // the same, when the stack is full
    Loop,            // what was run of the outermost function that was seen running
  };

  Kind kind;
  uint64_t address;
};

}  // namespace spl::grader
