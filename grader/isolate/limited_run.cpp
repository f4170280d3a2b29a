#include "grader/isolate/limited_run.h"

#include <fcntl.h>
#include <grp.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/personality.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <cstdlib>

#include "support/failure.h"
#include "support/file_descriptor.h"

namespace spl::grader {
namespace {

using std::chrono::microseconds;
using Streams = std::array<FileDescriptor, 3>;

constexpr microseconds kTick{5000};
constexpr rlim_t kStackBytes = rlim_t{8} << 20;

FileDescriptor memoryFile() {
  FileDescriptor file(::memfd_create("stream", MFD_CLOEXEC));
  if (!file.isOpen()) throw systemFailure("cannot make a file in memory");
  return file;
}

// Many programs wait for Enter before they end, to keep their console window open.
FileDescriptor keyboard() {
  FileDescriptor file = memoryFile();
  const std::string presses(8, '\n');
  if (::pwrite(file.get(), presses.data(), presses.size(), 0) < 0) {
    throw systemFailure("cannot write a file in memory");
  }
  return file;
}

uint64_t sizeOf(const FileDescriptor& file) {
  struct stat status = {};
  return ::fstat(file.get(), &status) == 0 ? status.st_size : 0;
}

std::string contentsOf(const FileDescriptor& file, uint64_t limit) {
  std::string contents(std::min(sizeOf(file), limit), '\0');
  contents.resize(std::max<ssize_t>(::pread(file.get(), contents.data(), contents.size(), 0), 0));
  return contents;
}

bool lowerLimit(decltype(RLIMIT_AS) resource, rlim_t value) {
  rlimit limit = {};
  if (::getrlimit(resource, &limit) != 0) return false;
  limit.rlim_cur = limit.rlim_max = std::min(value, limit.rlim_max);
  return ::setrlimit(resource, &limit) == 0;
}

bool applyLimits(const Limits& limits) {
  // The watcher times the process itself. This coarser limit is for the children of a compiler.
  rlim_t seconds = std::chrono::ceil<std::chrono::seconds>(limits.cpu).count() + 1;
  return lowerLimit(RLIMIT_CPU, seconds) && lowerLimit(RLIMIT_CORE, 0) &&
         lowerLimit(RLIMIT_STACK, kStackBytes) && lowerLimit(RLIMIT_NOFILE, 512) &&
         lowerLimit(RLIMIT_FSIZE, std::max(limits.fileBytes, limits.outputBytes + 1)) &&
         (limits.memoryBytes == 0 || lowerLimit(RLIMIT_AS, limits.memoryBytes));
}

bool switchUser(uid_t user) {
  return user == 0 || (::setgroups(0, nullptr) == 0 && ::setgid(user) == 0 && ::setuid(user) == 0);
}

bool applyFilter(std::string filter) {
  if (filter.empty()) return true;
  sock_fprog program = {static_cast<uint16_t>(filter.size() / sizeof(sock_filter)),
                        reinterpret_cast<sock_filter*>(filter.data())};
  return ::prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 &&
         ::prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &program) == 0;
}

void resetSignals() {
  for (int signal : {SIGXFSZ, SIGXCPU, SIGPIPE}) std::signal(signal, SIG_DFL);
  sigset_t none;
  sigemptyset(&none);
  ::sigprocmask(SIG_SETMASK, &none, nullptr);
}

// Runs in the child, and returns only on failure.
void become(std::vector<std::string>& command, const Streams& streams, const Limits& limits,
            const Confinement& confinement) {
  std::vector<char*> argv;
  argv.reserve(command.size() + 1);
  for (std::string& argument : command) argv.push_back(argument.data());
  argv.push_back(nullptr);
  for (int fd = 0; fd < 3; ++fd) {
    if (::dup2(streams[fd].get(), fd) < 0) return;
  }
  resetSignals();
  ::personality(ADDR_NO_RANDOMIZE);  // A memory fault then has the same effect in every run.
  if (::setpgid(0, 0) == 0 && switchUser(confinement.user) &&
      ::prctl(PR_SET_PDEATHSIG, SIGKILL) == 0 && applyLimits(limits) &&
      applyFilter(confinement.filter)) {
    ::execvp(argv[0], argv.data());
  }
}

// Follows a running child, and keeps count of the time for which it is to blame.
class Watcher {
 public:
  Watcher(pid_t child, const Confinement& confinement) : child_(child), confinement_(confinement) {}

  // False if a limit on time was reached first.
  bool waitForEnd(const Limits& limits) {
    while (!endsWithinTick()) {
      if (isAsleep()) asleep_ += kTick;
      microseconds cpu = cpuTime();
      if (cpu > limits.cpu || cpu + asleep_ > limits.wall || isAbandoned()) return false;
    }
    return true;
  }

  microseconds asleep() const { return asleep_; }

 private:
  bool endsWithinTick() const {
    sigset_t childEnded;
    sigemptyset(&childEnded);
    sigaddset(&childEnded, SIGCHLD);
    timespec tick = {0, kTick.count() * 1000};
    do {
      siginfo_t info = {};
      ::waitid(P_PID, child_, &info, WEXITED | WNOHANG | WNOWAIT);
      if (info.si_pid != 0) return true;
    } while (::sigtimedwait(&childEnded, nullptr, &tick) == SIGCHLD);
    return false;
  }

  microseconds cpuTime() const {
    clockid_t clock = 0;
    timespec time = {};
    if (::clock_getcpuclockid(child_, &clock) != 0 || ::clock_gettime(clock, &time) != 0) return {};
    return microseconds(time.tv_sec * 1'000'000 + time.tv_nsec / 1000);
  }

  std::string readProc(const std::string& path) const {
    FileDescriptor file(::openat(confinement_.procFolder, path.c_str(), O_RDONLY | O_CLOEXEC));
    std::string text(256, '\0');
    text.resize(std::max<ssize_t>(::read(file.get(), text.data(), text.size()), 0));
    return text;
  }

  // Where /proc cannot tell, all time counts, as on a clock on the wall.
  bool isAsleep() const {
    // /proc is the host's, which knows the child by another number than the sandbox does.
    std::string children = readProc("thread-self/children");
    std::string id = children.substr(0, children.find(' '));
    std::string status = readProc((id.empty() ? std::to_string(child_) : id) + "/stat");
    size_t nameEnd = status.rfind(") ");
    if (nameEnd == std::string::npos) return true;
    char state = status[nameEnd + 2];
    return state != 'R' && state != 'D';
  }

  bool isAbandoned() const {
    pollfd lifeline = {confinement_.lifeline, POLLRDHUP, 0};
    return ::poll(&lifeline, 1, 0) > 0;
  }

  pid_t child_;
  const Confinement& confinement_;
  microseconds asleep_{0};
};

Outcome watch(pid_t child, const Limits& limits, const Confinement& confinement) {
  Watcher watcher(child, confinement);
  bool inTime = watcher.waitForEnd(limits);
  ::kill(-child, SIGKILL);
  ::kill(child, SIGKILL);
  int status = 0;
  rusage usage = {};
  TEMP_FAILURE_RETRY(::wait4(child, &status, 0, &usage));
  microseconds used = watcher.asleep();
  for (const timeval& time : {usage.ru_utime, usage.ru_stime}) {
    used += microseconds(time.tv_sec * 1'000'000 + time.tv_usec);
  }
  if (!inTime) return {Ending::TimedOut, 0, used};
  if (WIFEXITED(status)) return {Ending::Exited, WEXITSTATUS(status), used};
  int signal = WTERMSIG(status);
  return {signal == SIGXFSZ ? Ending::OutputLimit : Ending::Signalled, signal, used};
}

void holdChildSignals() {
  std::signal(SIGCHLD, SIG_DFL);
  sigset_t held;
  sigemptyset(&held);
  sigaddset(&held, SIGCHLD);
  ::sigprocmask(SIG_BLOCK, &held, nullptr);
}

}  // namespace

Run runLimited(std::vector<std::string> command, const Limits& limits,
               const Confinement& confinement) {
  Streams streams = {keyboard(), memoryFile(), memoryFile()};
  FileDescriptor startError = memoryFile();
  holdChildSignals();
  pid_t child = ::fork();
  if (child < 0) throw systemFailure("cannot start a process");
  if (child == 0) {
    become(command, streams, limits, confinement);
    int error = errno;
    ::_exit(::write(startError.get(), &error, sizeof error) < 0 ? 126 : 127);
  }

  Run run = {watch(child, limits, confinement), contentsOf(streams[1], limits.outputBytes),
             contentsOf(streams[2], limits.outputBytes)};
  if (std::max(sizeOf(streams[1]), sizeOf(streams[2])) > limits.outputBytes) {
    run.ending = Ending::OutputLimit;
  }
  if (::pread(startError.get(), &run.code, sizeof run.code, 0) > 0) run.ending = Ending::NotStarted;
  return run;
}

}  // namespace spl::grader
