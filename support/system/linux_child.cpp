#include <fcntl.h>
#include <fmt/format.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>

#include <array>
#include <cstdlib>

#include "support/system/child.h"
#include "support/system/linux.h"
#include "support/system/system.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::os {
namespace {

// Empty where there is no /proc.
std::string readProcFile(const std::string& name) {
  InputFile file("/proc/" + name);
  std::string text(4096, '\0');
  text.resize(std::max<ptrdiff_t>(readSome(file.get(), text), 0));
  return text;
}

bool isInterruptWaiting() {
  sigset_t waiting;
  ::sigpending(&waiting);
  return std::ranges::any_of(std::array{SIGINT, SIGTERM, SIGHUP, SIGQUIT}, [&](int signal) {
    struct sigaction action = {};
    return sigismember(&waiting, signal) == 1 && ::sigaction(signal, nullptr, &action) == 0 &&
           action.sa_handler != SIG_IGN;
  });
}

// Makes system("pause") and its kin do nothing, as they do in the grader, where sh would complain.
void provideConsoleCommands(const std::filesystem::path& folder) {
  std::filesystem::create_directory(folder);
  for (const char* name :
       {"pause", "Pause", "PAUSE", "cls", "Cls", "CLS", "chcp", "color", "title"}) {
    writeFile(folder / name, "#!/bin/sh\n", FileMode::Executable);
  }
  ::setenv("PATH", (folder.string() + ":" + environmentVariable("PATH")).c_str(), 1);
}

void capResource(decltype(RLIMIT_CORE) resource, rlim_t most) {
  rlimit limit = {};
  ::getrlimit(resource, &limit);
  limit.rlim_cur = std::min(most, limit.rlim_max);
  ::setrlimit(resource, &limit);
}

class LinuxChildHost final : public ChildHost {
 public:
  LinuxChildHost() {
    strangers_ = adopted();
    ::prctl(PR_SET_CHILD_SUBREAPER, 1);  // Orphans come to us, so none can hide.
    std::signal(SIGCHLD, SIG_DFL);
    sigemptyset(&childEnded_);
    sigaddset(&childEnded_, SIGCHLD);
    ::sigprocmask(SIG_BLOCK, &childEnded_, nullptr);
    provideConsoleCommands(scratch_.path() / "commands");
    // A leak is no fault in the grader, which has no sanitizer to report it.
    ::setenv("ASAN_OPTIONS", "detect_leaks=0:abort_on_error=1", 0);
  }
  ~LinuxChildHost() override { endEverything(); }

  const std::filesystem::path& scratchFolder() const override { return scratch_.path(); }

  void start(const ChildPlan& plan) override {
    plan_ = plan;
    streams_ = {fileInMemory(plan.input), fileInMemory(), fileInMemory()};
    startError_ = fileInMemory();
    child_ = ::fork();
    if (child_ < 0) throw systemFailure("cannot start a process");
    if (child_ > 0) return;
    becomeProgram();
    int error = errno;
    ::_exit(::write(startError_.get(), &error, sizeof error) < 0 ? 126 : 127);
  }

  bool endsWithin(std::chrono::milliseconds time) override {
    if (isInterruptWaiting()) throw Failure(ExitStatus::BadEnvironment, "interrupted");
    auto deadline = std::chrono::steady_clock::now() + time;
    while (true) {
      siginfo_t info = {};
      ::waitid(P_PID, child_, &info, WEXITED | WNOHANG | WNOWAIT);
      if (info.si_pid != 0) return true;
      std::chrono::nanoseconds left = deadline - std::chrono::steady_clock::now();
      if (left.count() <= 0) return false;
      timespec wait = {left.count() / std::nano::den, left.count() % std::nano::den};
      ::sigtimedwait(&childEnded_, nullptr, &wait);
    }
  }

  ChildUsage usage() override {
    ChildUsage usage = {.isAsleep = true,
                        .printedBytes = std::max(sizeOfFile(streams_[1].get()).value_or(0),
                                                 sizeOfFile(streams_[2].get()).value_or(0))};
    // These count from the state, which follows the name. See proc(5).
    enum { State = 0, UserTime = 11, SystemTime = 12, ResidentPages = 21 };
    std::string status = readProcFile(fmt::format("{}/stat", child_));
    status.erase(0, status.rfind(')') + 1);
    std::vector<std::string_view> fields = split(status, " ");
    if (fields.size() <= ResidentPages) return usage;
    auto number = [&](int field) { return std::stoull(std::string(fields[field])); };
    usage.isAsleep = !isOneOf(fields[State], {"R", "D"});
    usage.cpu = std::chrono::microseconds((number(UserTime) + number(SystemTime)) *
                                          std::micro::den / ::sysconf(_SC_CLK_TCK));
    usage.memoryBytes = number(ResidentPages) * ::getpagesize();
    return usage;
  }

  ChildEnd finish() override {
    int status = endEverything();
    int error = 0;
    if (::pread(startError_.get(), &error, sizeof error, 0) > 0) {
      throw systemFailure("cannot run " + printable(plan_.program.string()), error);
    }
    return {WIFEXITED(status) ? ChildEnd::Kind::Exited : ChildEnd::Kind::Signalled,
            WIFEXITED(status) ? WEXITSTATUS(status) : WTERMSIG(status),
            contentsInMemory(streams_[1], plan_.outputBytes),
            contentsInMemory(streams_[2], plan_.outputBytes)};
  }

 private:
  // Runs in the child, and returns only on failure.
  void becomeProgram() const {
    for (int fd = 0; fd < 3; ++fd) {
      if (::dup2(streams_[fd == 2 && plan_.mergesStreams ? 1 : fd].get(), fd) < 0) return;
    }
    sigset_t none;
    sigemptyset(&none);
    ::sigprocmask(SIG_SETMASK, &none, nullptr);
    for (int signal : {SIGXFSZ, SIGPIPE}) std::signal(signal, SIG_DFL);
    capResource(RLIMIT_CORE, 0);
    capResource(RLIMIT_STACK, rlim_t{8} << 20);
    capResource(RLIMIT_FSIZE, plan_.outputBytes + 1);
    ::prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (::setsid() < 0 || ::chdir(plan_.folder.c_str()) != 0) return;
    ::execl(plan_.program.c_str(), plan_.program.c_str(), plan_.argument.c_str(), nullptr);
  }

  static int endProcess(pid_t process) {
    ::kill(-process, SIGKILL);
    ::kill(process, SIGKILL);
    int status = 0;
    TEMP_FAILURE_RETRY(::waitpid(process, &status, 0));
    return status;
  }

  // The children that this process had before, as after `sleep 9 & exec spl test`, are not ours.
  std::vector<pid_t> adopted() const {
    std::vector<pid_t> children;
    std::string list = readProcFile("thread-self/children");
    list.resize(list.rfind(' ') + 1);  // A long list is cut, perhaps within a number.
    for (std::string_view id : split(list, " ")) children.push_back(std::stoi(std::string(id)));
    std::erase_if(children, [&](pid_t id) { return std::ranges::count(strangers_, id) > 0; });
    return children;
  }

  // Returns the child's status.
  int endEverything() {
    if (child_ <= 0) return 0;
    int status = endProcess(std::exchange(child_, 0));
    for (auto orphans = adopted(); !orphans.empty(); orphans = adopted()) {
      for (pid_t orphan : orphans) endProcess(orphan);
    }
    return status;
  }

  DeferredInterrupts untilAllIsGone_;
  ScratchDirectory scratch_;
  std::vector<pid_t> strangers_;
  sigset_t childEnded_{};
  ChildPlan plan_;
  std::array<FileDescriptor, 3> streams_ = {FileDescriptor(), FileDescriptor(), FileDescriptor()};
  FileDescriptor startError_;
  pid_t child_ = 0;
};

}  // namespace

std::unique_ptr<ChildHost> ChildHost::create() { return std::make_unique<LinuxChildHost>(); }

}  // namespace spl::os
