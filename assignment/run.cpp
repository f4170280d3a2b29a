#include "assignment/run.h"

#include <fmt/format.h>

namespace spl::assignment {
namespace {

constexpr const char* kAborted = "it aborted";
constexpr const char* kDivision = "a division by zero";
constexpr const char* kIllegalInstruction = "an illegal instruction";

// These are Linux's numbers. Not every system that this is compiled for has the names.
std::string describeLinuxSignal(int signal) {
  enum { Illegal = 4, Abort = 6, Bus = 7, Arithmetic = 8, Segment = 11, SystemCall = 31 };
  switch (signal) {
    case Segment:
    case Bus: return "an invalid memory access, or recursion without end";
    case Arithmetic: return kDivision;
    case Abort:
    case SystemCall: return kAborted;
    case Illegal: return kIllegalInstruction;
    default: return fmt::format("it was ended by signal {}", signal);
  }
}

std::string describeWindowsException(uint32_t code) {
  switch (code) {
    case 0xC0000005: return "an invalid memory access";
    case 0xC00000FD: return "a stack overflow, as from recursion without end";
    case 0xC0000094: return kDivision;
    case 0xC000001D: return kIllegalInstruction;
    case 0xC0000374: return "it damaged the heap";
    case 0xC0000409: return "it aborted, or wrote past the end of an array";
    case 0x40000015:
    case 0xC0000417: return kAborted;
    case 0x80000003: return "a check of the Debug build failed";
    default: return fmt::format("exception 0x{:08X}", code);
  }
}

}  // namespace

std::string describeCrash(const Outcome& outcome) {
  if (outcome.ranOutOfMemory) return "it uses up all the memory";
  return outcome.ending == Ending::Exception
             ? describeWindowsException(static_cast<uint32_t>(outcome.code))
             : describeLinuxSignal(outcome.code);
}

}  // namespace spl::assignment
