#include "grader/isolate/inside/child.h"

#include <fcntl.h>
#include <grp.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <poll.h>
#include <sys/personality.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/wait.h>

#include <algorithm>
#include <csignal>

#include "support/failure.h"

namespace spl::grader {
namespace {

using std::chrono::microseconds;

constexpr rlim_t kStackBytes = rlim_t{8} << 20;

// Many programs wait for Enter before they end, to keep their console window open.
constexpr std::string_view kKeyPresses = "\n\n\n\n\n\n\n\n";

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
         lowerLimit(RLIMIT_FSIZE, largestFile(limits)) &&
         (limits.memoryBytes == 0 || lowerLimit(RLIMIT_AS, limits.memoryBytes));
}

bool switchUser(uid_t user) {
  return user == 0 || (::setgroups(0, nullptr) == 0 && ::setgid(user) == 0 && ::setuid(user) == 0);
}

bool restrictSelf(const Confinement& confinement) {
  std::string filter = confinement.filter;
  if (filter.empty()) return true;
  sock_fprog program = {static_cast<uint16_t>(filter.size() / sizeof(sock_filter)),
                        reinterpret_cast<sock_filter*>(filter.data())};
  return ::prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 &&
         (confinement.fileRules < 0 ||
          ::syscall(SYS_landlock_restrict_self, confinement.fileRules, 0) == 0) &&
         ::prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &program) == 0;
}

sigset_t childSignal() {
  sigset_t signals;
  sigemptyset(&signals);
  sigaddset(&signals, SIGCHLD);
  return signals;
}

void holdChildSignal() {
  std::signal(SIGCHLD, SIG_DFL);
  sigset_t held = childSignal();
  ::sigprocmask(SIG_BLOCK, &held, nullptr);
}

void resetSignals() {
  for (int signal : {SIGXFSZ, SIGXCPU, SIGPIPE}) std::signal(signal, SIG_DFL);
  sigset_t none;
  sigemptyset(&none);
  ::sigprocmask(SIG_SETMASK, &none, nullptr);
}

std::string firstBytesOf(const FileDescriptor& file) {
  std::string text(256, '\0');
  text.resize(std::max<ssize_t>(::read(file.get(), text.data(), text.size()), 0));
  return text;
}

}  // namespace

Streams::Streams()
    : keyboard_(fileInMemory(kKeyPresses)), output_(fileInMemory()), errors_(fileInMemory()) {}

void Streams::reset() const {
  bool isReset = true;
  for (int file : {keyboard_.get(), output_.get(), errors_.get()}) {
    off_t size = file == keyboard_.get() ? std::ssize(kKeyPresses) : 0;
    isReset = isReset && ::ftruncate(file, size) == 0 && ::lseek(file, 0, SEEK_SET) == 0;
  }
  if (!isReset || ::pwrite(keyboard_.get(), kKeyPresses.data(), kKeyPresses.size(), 0) < 0) {
    throw systemFailure("cannot empty a file in memory");
  }
}

bool Streams::adopt() const {
  return ::dup2(keyboard_.get(), STDIN_FILENO) >= 0 && ::dup2(output_.get(), STDOUT_FILENO) >= 0 &&
         ::dup2(errors_.get(), STDERR_FILENO) >= 0;
}

Run Streams::collect(const Outcome& outcome, const Limits& limits) const {
  Run run = {outcome, contentsInMemory(output_, limits.outputBytes + 1),
             contentsInMemory(errors_, limits.outputBytes + 1)};
  for (std::string* text : {&run.output, &run.errors}) {
    if (text->size() <= limits.outputBytes) continue;
    text->pop_back();
    run.ending = Ending::OutputLimit;
  }
  return run;
}

uint64_t largestFile(const Limits& limits) {
  return std::max(limits.fileBytes, limits.outputBytes + 1);
}

pid_t startChild(std::vector<std::string> command, const Streams& streams, const Limits& limits,
                 const Confinement& confinement, const std::function<bool()>& prepare,
                 int startError) {
  std::vector<char*> argv;
  argv.reserve(command.size() + 1);
  for (std::string& argument : command) argv.push_back(argument.data());
  argv.push_back(nullptr);
  holdChildSignal();
  pid_t child = ::fork();
  if (child < 0) throw systemFailure("cannot start a process");
  if (child > 0) return child;

  resetSignals();
  ::personality(ADDR_NO_RANDOMIZE);  // A memory fault then has the same effect in every run.
  if (streams.adopt() && ::setpgid(0, 0) == 0 && switchUser(confinement.user) &&
      ::prctl(PR_SET_PDEATHSIG, SIGKILL) == 0 && applyLimits(limits) && prepare() &&
      restrictSelf(confinement)) {
    ::execvp(argv[0], argv.data());
  }
  int error = errno;
  ::_exit(::write(startError, &error, sizeof error) < 0 ? 126 : 127);
}

Outcome endChild(pid_t child) {
  ::kill(-child, SIGKILL);
  ::kill(child, SIGKILL);
  int status = 0;
  rusage usage = {};
  while (TEMP_FAILURE_RETRY(::wait4(child, &status, 0, &usage)) > 0 && WIFSTOPPED(status)) {
  }
  Outcome outcome = {.memoryBytes = static_cast<uint64_t>(usage.ru_maxrss) << 10};
  for (const timeval& time : {usage.ru_utime, usage.ru_stime}) {
    outcome.used += microseconds(time.tv_sec * 1'000'000 + time.tv_usec);
  }
  outcome.code = WIFEXITED(status) ? WEXITSTATUS(status) : WTERMSIG(status);
  if (WIFSIGNALED(status)) {
    outcome.ending = outcome.code == SIGXFSZ ? Ending::OutputLimit : Ending::Signalled;
  }
  return outcome;
}

FileDescriptor openProcFile(const Confinement& confinement, pid_t child, const char* name) {
  auto open = [&](const std::string& path) {
    return FileDescriptor(::openat(confinement.procFolder, path.c_str(), O_RDONLY | O_CLOEXEC));
  };
  // /proc is the host's, which knows the child by another number than the sandbox does.
  std::string children = firstBytesOf(open("thread-self/children"));
  children.erase(children.find_last_not_of(' ') + 1);
  std::string youngest = children.substr(children.rfind(' ') + 1);
  return open((youngest.empty() ? std::to_string(child) : youngest) + "/" + name);
}

Watcher::Watcher(pid_t child, const Confinement& confinement)
    : child_(child), confinement_(confinement) {
  cpuAtStart_ = cpu();
}

bool Watcher::wait(const Limits& limits) {
  const microseconds tick = std::clamp<microseconds>(std::min(limits.cpu, limits.wall) / 5,
                                                     microseconds(1000), microseconds(5000));
  while (!changesWithin(tick)) {
    if (isAsleep()) asleep_ += tick;
    microseconds computing = cpu();
    if (computing > limits.cpu || computing + asleep_ > limits.wall || isAbandoned()) return false;
  }
  return true;
}

microseconds Watcher::cpu() const {
  clockid_t clock = 0;
  timespec time = {};
  if (::clock_getcpuclockid(child_, &clock) != 0 || ::clock_gettime(clock, &time) != 0) return {};
  return microseconds(time.tv_sec * 1'000'000 + time.tv_nsec / 1000) - cpuAtStart_;
}

bool Watcher::changesWithin(microseconds time) const {
  sigset_t changed = childSignal();
  timespec patience = {0, time.count() * 1000};
  do {
    siginfo_t info = {};
    ::waitid(P_PID, child_, &info, WEXITED | WNOHANG | WNOWAIT);
    if (info.si_pid != 0) return true;
  } while (::sigtimedwait(&changed, nullptr, &patience) == SIGCHLD);
  return false;
}

// Where /proc cannot tell, all time counts, as on a clock on the wall.
bool Watcher::isAsleep() const {
  std::string status = firstBytesOf(openProcFile(confinement_, child_, "stat"));
  size_t nameEnd = status.rfind(") ");
  if (nameEnd == std::string::npos) return true;
  char state = status[nameEnd + 2];
  return state != 'R' && state != 'D';
}

bool Watcher::isAbandoned() const {
  pollfd lifeline = {confinement_.lifeline, POLLRDHUP, 0};
  return ::poll(&lifeline, 1, 0) > 0;
}

}  // namespace spl::grader
