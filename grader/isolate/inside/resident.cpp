#include "grader/isolate/inside/resident.h"

#include <elf.h>
#include <sys/ptrace.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/uio.h>
#include <sys/user.h>
#include <sys/wait.h>

#include <algorithm>
#include <csignal>
#include <sstream>

namespace spl::grader {

#ifdef __x86_64__

namespace {

using namespace std::chrono_literals;

// A run that needs more time or memory than this gains little from the shortcut.
constexpr auto kTimeToStart = 20ms;
constexpr auto kTimeForARun = 5ms;
constexpr size_t kMostSavedBytes = size_t{4} << 20;

// Why a traced process has stopped, as waitpid tells it.
constexpr int kAtSystemCall = SIGTRAP | 0x80;
constexpr int kAtFilteredCall = SIGTRAP | PTRACE_EVENT_SECCOMP << 8;
constexpr int kAtExec = SIGTRAP | PTRACE_EVENT_EXEC << 8;
constexpr int kNotStopped = -1;

// What a C library does to start. Every program may make these calls, and none depends on the
// input.
bool isStartingCall(const user_regs_struct& registers) {
  switch (registers.orig_rax) {
    case SYS_arch_prctl:
    case SYS_brk:
    case SYS_futex:
    case SYS_getrandom:
    case SYS_mmap:
    case SYS_mprotect:
    case SYS_munmap:
    case SYS_readlink:
    case SYS_readlinkat:
    case SYS_rseq:
    case SYS_rt_sigaction:
    case SYS_rt_sigprocmask:
    case SYS_set_robust_list:
    case SYS_set_tid_address:
    case SYS_uname: return true;
    case SYS_prlimit64: return registers.rdx == 0;  // reading only
    default: return false;
  }
}

// The parts of the memory that the process can change, or nothing if one is shared with a file.
std::optional<std::vector<iovec>> writableParts(const std::string& map) {
  std::vector<iovec> parts;
  std::istringstream lines(map);
  for (std::string line; std::getline(lines, line);) {
    std::istringstream fields(line);
    uintptr_t begin = 0;
    uintptr_t end = 0;
    char dash = 0;
    std::string access;
    if (!(fields >> std::hex >> begin >> dash >> end >> access)) return std::nullopt;
    if (access.at(1) != 'w') continue;
    if (!access.ends_with('p')) return std::nullopt;
    // NOLINTNEXTLINE(performance-no-int-to-ptr): it is an address in the other process.
    parts.push_back({reinterpret_cast<void*>(begin), end - begin});
  }
  return parts;
}

}  // namespace

// After a false or empty answer, the process is good for nothing more.
class Resident::Process {
 public:
  Process(const std::vector<std::string>& command, Limits limits, const Confinement& confinement)
      : confinement_(confinement) {
    limits.cpu = 1h;  // It adds up over the runs, and each is timed by itself.
    limits.fileBytes = RLIM_INFINITY;
    auto submit = [] { return ::ptrace(PTRACE_TRACEME, 0, 0, 0) == 0 && ::raise(SIGSTOP) == 0; };
    id_ = startChild(command, streams_, limits, confinement, submit, -1);
  }
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process() { endChild(id_); }

  bool start(const Limits& limits) {
    Watcher watcher(id_, confinement_);
    Limits brief = atMost(kTimeToStart, limits);
    auto next = [&](__ptrace_request how) {
      return resume(how) ? nextStop(watcher, brief) : kNotStopped;
    };
    constexpr long kOptions =
        PTRACE_O_EXITKILL | PTRACE_O_TRACESYSGOOD | PTRACE_O_TRACESECCOMP | PTRACE_O_TRACEEXEC;
    if (nextStop(watcher, brief) != SIGSTOP || ::ptrace(PTRACE_SETOPTIONS, id_, 0, kOptions) != 0 ||
        next(PTRACE_CONT) != kAtFilteredCall || next(PTRACE_CONT) != kAtExec ||
        next(PTRACE_SYSCALL) != kAtSystemCall) {
      return false;
    }
    // The process has now come back from exec.
    // Every call is seen before it is made, and the first that is not a starting call is not made.
    while (true) {
      int stop = next(PTRACE_SYSCALL);
      if (stop != kAtSystemCall && stop != kAtFilteredCall) return false;
      if (::ptrace(PTRACE_GETREGS, id_, 0, &registers_) != 0) return false;
      timeToStart_ = watcher.cpu();
      if (timeToStart_ > brief.cpu) return false;
      if (!isStartingCall(registers_)) return stop == kAtSystemCall && save();
    }
  }

  std::optional<Run> run(const Limits& limits) {
    rlimit size = {};
    if (::getrlimit(RLIMIT_FSIZE, &size) != 0) return std::nullopt;
    size.rlim_cur = std::min<rlim_t>(size.rlim_max, largestFile(limits));
    if (::prlimit(id_, RLIMIT_FSIZE, &size, nullptr) != 0) return std::nullopt;

    Watcher watcher(id_, confinement_);
    user_regs_struct atEnd = {};
    if (!resume(PTRACE_CONT) ||
        nextStop(watcher, atMost(kTimeForARun, limits)) != kAtFilteredCall ||
        ::ptrace(PTRACE_GETREGS, id_, 0, &atEnd) != 0 || atEnd.orig_rax != SYS_exit_group) {
      return std::nullopt;
    }
    int status = static_cast<int>(atEnd.rdi & 0xFF);
    return streams_.collect({Ending::Exited, status, timeToStart_ + watcher.cpu(), memory_.size()},
                            limits);
  }

  // For a process that is about to exit. A stack that has grown cannot be put back.
  bool rewind() {
    if (readMap() != map_ || !closeFiles()) return false;
    streams_.reset();
    user_regs_struct beforeCall = registers_;
    beforeCall.rip -= 2;  // the length of the instruction
    beforeCall.rax = std::exchange(beforeCall.orig_rax, -1);
    iovec vectors = {vectorRegisters_.data(), vectorRegisters_.size()};
    return copyMemory(::process_vm_writev) && ::ptrace(PTRACE_SETREGS, id_, 0, &beforeCall) == 0 &&
           ::ptrace(PTRACE_SETREGSET, id_, NT_X86_XSTATE, &vectors) == 0;
  }

 private:
  static Limits atMost(std::chrono::milliseconds time, const Limits& limits) {
    return {.cpu = std::min(time, limits.cpu), .wall = std::min(time, limits.wall)};
  }

  bool resume(__ptrace_request how) const { return ::ptrace(how, id_, 0, 0) == 0; }

  // A process that has ended is left for endChild, so that its number is not given to another.
  int takeStop() const {
    siginfo_t info = {};
    if (::waitid(P_PID, id_, &info, WEXITED | WNOWAIT) != 0) return kNotStopped;
    return info.si_code == CLD_TRAPPED ? info.si_status : kNotStopped;
  }

  int nextStop(Watcher& watcher, const Limits& limits) const {
    return watcher.wait(limits) ? takeStop() : kNotStopped;
  }

  bool save() {
    mapFile_ = openProcFile(confinement_, id_, "maps");
    map_ = readMap();
    parts_ = writableParts(map_).value_or(std::vector<iovec>());
    size_t size = 0;
    for (const iovec& part : parts_) size += part.iov_len;
    if (size == 0 || size > kMostSavedBytes) return false;
    memory_.resize(size);

    vectorRegisters_.resize(size_t{64} << 10);
    iovec vectors = {vectorRegisters_.data(), vectorRegisters_.size()};
    if (::ptrace(PTRACE_GETREGSET, id_, NT_X86_XSTATE, &vectors) != 0) return false;
    vectorRegisters_.resize(vectors.iov_len);
    return copyMemory(::process_vm_readv);
  }

  // Empty on failure.
  std::string readMap() const {
    std::string map;
    char block[4096];
    while (true) {
      ssize_t count = ::pread(mapFile_.get(), block, sizeof block, std::ssize(map));
      if (count <= 0) return count == 0 ? map : "";
      map.append(block, count);
    }
  }

  bool copyMemory(decltype(::process_vm_readv) copy) {
    iovec whole = {memory_.data(), memory_.size()};
    return copy(id_, &whole, 1, parts_.data(), parts_.size(), 0) == std::ssize(memory_);
  }

  // The call to exit is turned into one that closes all but the standard streams.
  bool closeFiles() const {
    user_regs_struct call = registers_;
    call.orig_rax = SYS_close_range;
    call.rdi = STDERR_FILENO + 1;
    call.rsi = UINT32_MAX;
    call.rdx = 0;
    return ::ptrace(PTRACE_SETREGS, id_, 0, &call) == 0 && resume(PTRACE_SYSCALL) &&
           takeStop() == kAtSystemCall && ::ptrace(PTRACE_GETREGS, id_, 0, &call) == 0 &&
           call.rax == 0;
  }

  const Confinement& confinement_;
  Streams streams_;
  pid_t id_ = 0;
  std::chrono::microseconds timeToStart_{0};

  user_regs_struct registers_ = {};
  std::vector<char> vectorRegisters_;
  FileDescriptor mapFile_;
  std::string map_;
  std::vector<iovec> parts_;
  std::vector<char> memory_;  // the contents of the parts, one after another
};

#else

// On other processors, every run has a process of its own.
class Resident::Process {
 public:
  Process(const std::vector<std::string>& /*command*/, const Limits& /*limits*/,
          const Confinement& /*confinement*/) {}
  static bool start(const Limits& /*limits*/) { return false; }
  static std::optional<Run> run(const Limits& /*limits*/) { return std::nullopt; }
  static bool rewind() { return false; }
};

#endif

Resident::Resident(Confinement confinement) : confinement_(std::move(confinement)) {}

Resident::~Resident() = default;

std::optional<Run> Resident::run(const std::vector<std::string>& command, const Limits& limits) {
  // How a program starts can depend on the memory that it may have.
  if (!memoryBytes_) memoryBytes_ = limits.memoryBytes;
  if (confinement_.filter.empty() || limits.memoryBytes != *memoryBytes_) return std::nullopt;
  if (runsToSitOut_ > 0) {
    --runsToSitOut_;
    return std::nullopt;
  }

  bool isNew = process_ == nullptr;
  if (isNew) process_ = std::make_unique<Process>(command, limits, confinement_);
  std::optional<Run> run;
  if (!isNew || process_->start(limits)) run = process_->run(limits);
  if (run && process_->rewind()) {
    missesInARow_ = 0;
    return run;
  }
  // A program that the shortcut does not suit is tried on it less and less often.
  constexpr int kMostDoublings = 6;
  process_.reset();
  runsToSitOut_ = (1 << std::min(missesInARow_++, kMostDoublings)) - 1;
  return run;
}

}  // namespace spl::grader
