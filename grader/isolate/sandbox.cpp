#include "grader/isolate/sandbox.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <spawn.h>
#include <sys/wait.h>

#include "grader/interrupt.h"
#include "grader/isolate/bubblewrap.h"
#include "grader/isolate/filters.h"
#include "grader/isolate/lookout.h"
#include "support/failure.h"
#include "support/process.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::grader {
namespace {

namespace fs = std::filesystem;

fs::path supervisorPath() {
  fs::path path = installationRoot() / "libexec/spl/spl-supervisor";
  if (::access(path.c_str(), X_OK) == 0) return path;
  int error = errno;
  throw systemFailure("the installation is incomplete: cannot run " + path.string(), error);
}

std::vector<char*> nullTerminated(std::vector<std::string>& strings) {
  std::vector<char*> pointers;
  pointers.reserve(strings.size() + 1);
  for (std::string& text : strings) pointers.push_back(text.data());
  pointers.push_back(nullptr);
  return pointers;
}

// None of the user's environment and none of the grader's other files go in.
pid_t spawnSupervisor(std::vector<std::string> command, int socket, int log) {
  std::vector<std::string> environment = {"PATH=/usr/bin:/bin", "LC_ALL=C", "TMPDIR=.",
                                          kLookoutOff};
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, socket, kChannelFd);
  posix_spawn_file_actions_adddup2(&actions, log, STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, log, STDERR_FILENO);
  posix_spawn_file_actions_addopen(&actions, kProcFolderFd, "/proc", O_PATH | O_DIRECTORY, 0);
  posix_spawn_file_actions_addclosefrom_np(&actions, kProcFolderFd + 1);
  // In a session of its own, the sandbox has no terminal, and Ctrl-C reaches the grader alone.
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID);
  pid_t process = 0;
  int error = ::posix_spawn(&process, command[0].c_str(), &actions, &attributes,
                            nullTerminated(command).data(), nullTerminated(environment).data());
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) throw systemFailure("cannot run " + printable(command[0]), error);
  return process;
}

// Holds the program and its working folder, of which the account may change only the contents.
fs::path makeJail(const Workplace& place) {
  fs::path jail = place.path() / "jail";
  fs::create_directory(jail);
  fs::copy_file(place.path() / Workplace::kProgram, jail / Workplace::kProgram);
  for (const fs::path& path : {jail, jail / Workplace::kProgram}) {
    fs::permissions(path, fs::perms{0755});
  }
  return place.addFolder("jail/run");
}

}  // namespace

Workplace::Workplace(const fs::path& parent, Isolation isolation)
    : folder_(parent), isolation_(isolation) {
  if (isolation != Isolation::Account) return;
  if (::geteuid() != 0) {
    throw Failure(ExitStatus::BadEnvironment,
                  "--isolation=account needs root, to switch to an unused account");
  }
  account_.emplace();
  handOver(path());
}

void Workplace::addFile(const std::string& name, std::string_view contents) const {
  writeFile(path() / name, contents);
  handOver(path() / name);
}

fs::path Workplace::addFolder(const std::string& name) const {
  fs::create_directory(path() / name);
  handOver(path() / name);
  return path() / name;
}

void Workplace::handOver(const fs::path& path) const {
  if (account_ && ::lchown(path.c_str(), user(), user()) != 0) {
    throw systemFailure("cannot give a scratch file to an unused account");
  }
}

struct Sandbox::Plan {
  const Workplace& place;
  bool isForProgram;
  std::vector<std::string> command;
  std::string folder;
};

Sandbox Sandbox::forCompiler(const Workplace& place, const fs::path& compiler) {
  if (place.isolation() != Isolation::Full) {
    return Sandbox({place, false, {supervisorPath()}, place.path()});
  }
  Bubblewrap view;
  view.showSystemTools(compiler);
  view.show(place.path() / Workplace::kKit, "/kit");
  view.share(place.path(), "/job");
  return Sandbox({place, false, view.commandFor(supervisorPath()), "/job"});
}

Sandbox Sandbox::forProgram(const Workplace& place) {
  if (place.isolation() != Isolation::Full) {
    fs::path folder =
        place.isolation() == Isolation::Account ? makeJail(place) : place.addFolder("run");
    return Sandbox({place, true, {supervisorPath()}, folder});
  }
  Bubblewrap view;
  view.show(place.path() / Workplace::kProgram, fs::path("/") / Workplace::kProgram);
  view.addMemoryFolder("/run");
  return Sandbox({place, true, view.commandFor(supervisorPath()), "/run"});
}

Sandbox::Sandbox(const Plan& plan) : isolation_(plan.place.isolation()), log_(fileInMemory()) {
  int ends[2];
  if (::socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0) {
    throw systemFailure("cannot make a sandbox");
  }
  socket_ = FileDescriptor(ends[0]);
  FileDescriptor theirs(ends[1]);
  timeval patience = {0, 100'000};
  ::setsockopt(socket_.get(), SOL_SOCKET, SO_RCVTIMEO, &patience, sizeof patience);

  channel_ = Channel(socket_.get(), throwIfInterrupted);
  channel_.putText(plan.folder);
  channel_.put(plan.isForProgram && isolation_ == Isolation::Account);
  bool filters = isolation_ != Isolation::None;
  const std::string& filter = plan.isForProgram ? programFilter() : compilerFilter();
  channel_.putText(filters ? filter : "");
  channel_.put(plan.place.user());
  channel_.putText(filters && plan.isForProgram ? residentFilter() : "");
  process_ = spawnSupervisor(plan.command, theirs.get(), log_.get());
}

Sandbox::~Sandbox() {
  if (!socket_.isOpen()) return;  // It was moved.
  socket_.close();                // The supervisor then ends what it is running, and itself.
  TEMP_FAILURE_RETRY(::waitpid(process_, nullptr, 0));
}

Run Sandbox::runTool(const std::vector<std::string>& command, const Limits& limits) {
  return request(command, limits, std::nullopt, Capture::Streams);
}

Run Sandbox::runProgram(std::string_view input, const Limits& limits, Capture capture) {
  return request({std::string("../") + Workplace::kProgram, kInputName},
                 limits.forInput(input.size()), input, capture);
}

Run Sandbox::request(const std::vector<std::string>& command, Limits limits,
                     std::optional<std::string_view> input, Capture capture) {
  throwIfInterrupted();
  if (isolation_ == Isolation::Account) {
    limits.memoryBytes = std::min(limits.memoryBytes, kMemoryInAContainer);
  }
  channel_.put(limits);
  channel_.put(capture);
  channel_.put<uint64_t>(command.size());
  for (const std::string& argument : command) channel_.putText(argument);
  channel_.put(input.has_value());
  if (input) channel_.putText(*input);
  try {
    channel_.send();
    Run run = {channel_.get<Outcome>(), channel_.getText(), channel_.getText()};
    if (run.ending != Ending::NotStarted) return run;
    fail(fmt::format("cannot start {}: {}", input ? "the program" : command[0],
                     std::strerror(run.code)));
  } catch (const ChannelClosed&) {
    std::string log = contentsInMemory(log_);
    fail(log.empty() ? "the sandbox was ended from outside" : std::string(trim(log)));
  }
}

void Sandbox::fail(const std::string& cause) const {
  std::string shown = printable(cause);
  throw SandboxFailure(isolation_ == Isolation::None ? Failure(ExitStatus::BadEnvironment, shown)
                                                     : isolationUnavailable(shown),
                       shown);
}

}  // namespace spl::grader
