// libexec/spl/spl-supervisor: the first process in a sandbox. It starts the compiler or the
// student's program on request, so a submission pays for a sandbox once and not for every case.
// It is given inputs only; answers never enter the sandbox.
#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>

#include <cstdio>
#include <optional>

#include "grader/isolate/channel.h"
#include "grader/isolate/inside/jail.h"
#include "grader/isolate/inside/limited_run.h"
#include "grader/isolate/inside/resident.h"
#include "support/failure.h"

namespace spl::grader {
namespace {

// One case must not see what another wrote. Programs cannot make folders, so this is flat.
void emptyWorkingFolder() {
  DIR* folder = ::opendir(".");
  if (folder == nullptr) throw systemFailure("cannot list the working folder");
  while (const dirent* entry = ::readdir(folder)) {
    if (entry->d_type != DT_DIR) ::unlink(entry->d_name);
  }
  ::closedir(folder);
}

void placeInput(const std::string& text) {
  emptyWorkingFolder();
  FileDescriptor file(::open(kInputName, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
  if (::write(file.get(), text.data(), text.size()) != static_cast<ssize_t>(text.size())) {
    throw systemFailure("cannot write the input");
  }
}

// Should a container run out of memory, the kernel then ends what is in the sandbox, and not the
// grader. It is of no great matter if this fails.
bool volunteerForTheKiller() {
  FileDescriptor file(::openat(kProcFolderFd, "self/oom_score_adj", O_WRONLY | O_CLOEXEC));
  return ::write(file.get(), "1000", 4) > 0;
}

void serveOneRun(Channel& channel, const Confinement& confinement, Resident& resident) {
  auto limits = channel.get<Limits>();
  auto capture = channel.get<Capture>();
  std::vector<std::string> command(channel.get<uint64_t>());
  for (std::string& argument : command) argument = channel.getText();
  std::optional<std::string> input;
  if (channel.get<bool>()) input = channel.getText();

  std::optional<Run> run;
  if (input && capture == Capture::Streams) {
    placeInput(*input);
    run = resident.run(command, limits);
  }
  if (!run) {
    if (input) placeInput(*input);
    run = runLimited(command, limits, confinement, capture);
  }
  channel.put<Outcome>(*run);
  channel.putText(run->output);
  channel.putText(run->errors);
  channel.send();
}

[[noreturn]] void serve() {
  ::fcntl(kProcFolderFd, F_SETFD, FD_CLOEXEC);
  ::umask(0);  // The input must be writable by another account: some programs open it with "r+".
  volunteerForTheKiller();
  Channel channel(kChannelFd);
  std::string folder = channel.getText();
  if (::chdir(folder.c_str()) != 0) throw systemFailure("cannot enter " + folder);
  FileDescriptor fileRules = channel.get<bool>() ? enterJail("..") : FileDescriptor();
  Confinement confinement = {channel.getText(), channel.get<uid_t>(), kProcFolderFd, kChannelFd,
                             fileRules.get()};
  Confinement forResident = confinement;
  forResident.filter = channel.getText();
  Resident resident(forResident);
  while (true) serveOneRun(channel, confinement, resident);
}

}  // namespace
}  // namespace spl::grader

int main() {
  try {
    spl::grader::serve();
  } catch (const spl::grader::ChannelClosed&) {
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
  }
}
