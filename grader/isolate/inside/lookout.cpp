// See isolate/lookout.h. This goes into C programs, so it uses nothing of the C++ library, and it
// avoids names, such as write, that may be the student's.
#include "grader/isolate/lookout.h"

#include <sys/mman.h>
#include <sys/syscall.h>
#include <ucontext.h>
#include <unistd.h>
#include <unwind.h>

#include <cerrno>
#include <csignal>
#include <initializer_list>

namespace spl::grader {
namespace {

constexpr size_t kMostFrames = kMostSightings / 2;

void report(Sighting::Kind kind, uint64_t address) {
  Sighting sighting = {kind, address};
  ::syscall(SYS_write, kSightingsFd, &sighting, sizeof sighting);
}

void leave() { ::syscall(SYS_exit_group, 0); }

void handle(int signal, void (*handler)(int, siginfo_t*, void*)) {
  struct sigaction action = {};
  action.sa_sigaction = handler;
  action.sa_flags = SA_SIGINFO | SA_ONSTACK;
  ::sigaction(signal, &action, nullptr);
}

// Each frame is reported as it is found, because a damaged stack can make the next step fail.
void reportFrames(Sighting::Kind kind, size_t most) {
  struct Walk {
    Sighting::Kind kind;
    size_t left;
  } walk = {kind, most};
  auto visit = [](_Unwind_Context* frame, void* state) {
    auto* going = static_cast<Walk*>(state);
    if (going->left-- == 0) return _URC_END_OF_STACK;
    int isExact = 0;
    uint64_t address = ::_Unwind_GetIPInfo(frame, &isExact);
    report(going->kind, isExact != 0 ? address : address - 1);  // A call returns to the next line.
    return _URC_NO_REASON;
  };
  ::_Unwind_Backtrace(visit, &walk);
}

uintptr_t stackTop = 0;

void onCrash(int signal, siginfo_t* info, void* /*context*/) {
  constexpr uintptr_t kMiB = uintptr_t{1} << 20;
  uintptr_t depth = stackTop - reinterpret_cast<uintptr_t>(info->si_addr);
  bool isOverflow = signal == SIGSEGV && depth > kMiB / 2 && depth < 64 * kMiB;
  reportFrames(isOverflow ? Sighting::OverflownFrame : Sighting::Frame, kMostFrames);
  leave();
}

#ifdef __x86_64__

// A loop spends most of its time in what it calls, so no sample is likely to find it. Instead the
// program is followed for many turns, one instruction at a time. The loop is in the function that
// has the stack at its shallowest.
struct {
  int stepsLeft = 20'000;
  greg_t stack = 0;
  size_t count = 0;
  greg_t addresses[kMostSightings - kMostFrames] = {};
} loop;

void onStep(int /*signal*/, siginfo_t* /*info*/, void* context) {
  const greg_t* registers = static_cast<ucontext_t*>(context)->uc_mcontext.gregs;
  if (registers[REG_RSP] > loop.stack) {
    loop.stack = registers[REG_RSP];
    loop.count = 0;
  }
  if (registers[REG_RSP] == loop.stack) {
    size_t known = 0;
    while (known < loop.count && loop.addresses[known] != registers[REG_RIP]) ++known;
    if (known == loop.count && known < kMostSightings - kMostFrames) {
      loop.addresses[loop.count++] = registers[REG_RIP];
    }
  }
  if (--loop.stepsLeft > 0) return;
  for (size_t i = 0; i < loop.count; ++i) report(Sighting::Loop, loop.addresses[i]);
  leave();
}

// False if there is no loop to follow.
bool followLoop(void* context) {
  constexpr greg_t kTrapFlag = 0x100;
  greg_t* registers = static_cast<ucontext_t*>(context)->uc_mcontext.gregs;
  if (registers[REG_RAX] == -EINTR) return false;  // It was asleep.
  handle(SIGTRAP, onStep);
  registers[REG_EFL] |= kTrapFlag;
  return true;
}

#else

bool followLoop(void* /*context*/) { return false; }

#endif

void onLimit(int /*signal*/, siginfo_t* /*info*/, void* context) {
  for (int again : {SIGXCPU, SIGXFSZ}) handle(again, [](int, siginfo_t*, void*) {});
  reportFrames(Sighting::Frame, kMostFrames);
  if (!followLoop(context)) leave();
}

bool isSwitchedOn(char** environment) {
  for (; *environment != nullptr; ++environment) {
    const char* wanted = kLookoutOn;
    for (const char* c = *environment; *c == *wanted; ++c, ++wanted) {
      if (*c == '\0') return true;
    }
  }
  return false;
}

[[gnu::constructor]] void postLookout(int /*count*/, char** /*arguments*/, char** environment) {
  if (!isSwitchedOn(environment)) return;
  stackTop = reinterpret_cast<uintptr_t>(environment);
  reportFrames(Sighting::Frame, 0);  // The unwinder sets itself up while the heap is sound.
  stack_t stack = {.ss_size = size_t{128} << 10};
  stack.ss_sp =
      ::mmap(nullptr, stack.ss_size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  ::sigaltstack(&stack, nullptr);
  for (int signal : {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGSYS, SIGTRAP}) {
    handle(signal, onCrash);
  }
  for (int signal : {SIGXCPU, SIGXFSZ}) handle(signal, onLimit);
}

}  // namespace
}  // namespace spl::grader
