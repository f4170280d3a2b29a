#include "support/process.h"

#include <poll.h>
#include <sched.h>
#include <spawn.h>
#include <sys/auxv.h>
#include <sys/syscall.h>
#include <sys/wait.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <cstdlib>

#include "support/failure.h"
#include "support/system/command.h"
#include "support/system/linux.h"

namespace spl {
namespace {

std::vector<char*> pointersTo(std::vector<std::string>& arguments) {
  std::vector<char*> argv;
  argv.reserve(arguments.size() + 1);
  for (std::string& argument : arguments) argv.push_back(argument.data());
  argv.push_back(nullptr);
  return argv;
}

pid_t spawn(std::vector<std::string> arguments, const std::array<FileDescriptor, 3>& streams) {
  std::vector<char*> argv = pointersTo(arguments);
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (int fd = 0; fd < 3; ++fd) posix_spawn_file_actions_adddup2(&actions, streams[fd].get(), fd);
  pid_t child = 0;
  int error = ::posix_spawnp(&child, argv[0], &actions, nullptr, argv.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) throw systemFailure("cannot run " + arguments[0], error);
  return child;
}

bool endsWithin(pid_t child, std::chrono::milliseconds timeLimit) {
  FileDescriptor handle(static_cast<int>(::syscall(SYS_pidfd_open, child, 0)));
  if (!handle.isOpen()) return true;  // An old kernel: the caller waits without a limit.
  pollfd ended = {handle.get(), POLLIN, 0};
  return TEMP_FAILURE_RETRY(::poll(&ended, 1, static_cast<int>(timeLimit.count()))) != 0;
}

}  // namespace

ProcessResult runProcess(const std::vector<std::string>& arguments, std::string_view input,
                         std::chrono::milliseconds timeLimit) {
  std::array streams = {fileInMemory(input), fileInMemory(), fileInMemory()};
  pid_t child = spawn(arguments, streams);
  bool timedOut = !endsWithin(child, timeLimit);
  if (timedOut) ::kill(child, SIGKILL);
  int status = 0;
  TEMP_FAILURE_RETRY(::waitpid(child, &status, 0));
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), timedOut,
          contentsInMemory(streams[1]), contentsInMemory(streams[2])};
}

std::optional<std::filesystem::path> findOnPath(std::string_view program) {
  const char* variable = std::getenv("PATH");
  std::string_view folders = variable != nullptr ? variable : "/usr/bin:/bin";
  while (!folders.empty()) {
    size_t end = std::min(folders.find(':'), folders.size());
    auto candidate = std::filesystem::path(folders.substr(0, end)) / program;
    std::error_code ignored;
    if (std::filesystem::is_regular_file(candidate, ignored) &&
        ::access(candidate.c_str(), X_OK) == 0) {
      return candidate;
    }
    folders.remove_prefix(std::min(end + 1, folders.size()));
  }
  return std::nullopt;
}

std::filesystem::path installationRoot() {
  std::error_code noProc;
  std::filesystem::path self = std::filesystem::read_symlink("/proc/self/exe", noProc);
  if (noProc) {
    // NOLINTNEXTLINE(performance-no-int-to-ptr): getauxval returns the address as an integer.
    self = std::filesystem::canonical(reinterpret_cast<const char*>(::getauxval(AT_EXECFN)));
  }
  std::filesystem::path above = self.parent_path().parent_path();
  return above.filename() == "libexec" ? above.parent_path() : above;
}

unsigned availableCores() {
  cpu_set_t cores;
  return ::sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : 1;
}

std::vector<std::string> os::startCommand(int argc, char** argv) {
  std::signal(SIGXFSZ, SIG_IGN);  // A limit on file size becomes a write error that we report.
  return {argv, argv + argc};
}

std::vector<std::string> os::expandWildcards(const std::string& argument) { return {argument}; }

void os::replaceProcess(const std::filesystem::path& program, std::vector<std::string>& arguments) {
  ::execv(program.c_str(), pointersTo(arguments).data());
}

}  // namespace spl
