// libexec/spl/spl-supervisor: the first process in a sandbox. It starts the compiler or the
// student's program on request, so a submission pays for a sandbox once and not for every case.
// It is given inputs only; answers never enter the sandbox.
#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>

#include <cstdio>

#include "grader/isolate/channel.h"
#include "grader/isolate/limited_run.h"
#include "support/failure.h"
#include "support/file_descriptor.h"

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

void serveOneRun(Channel& channel, const Confinement& confinement) {
  auto limits = channel.get<Limits>();
  std::vector<std::string> command(channel.get<uint64_t>());
  for (std::string& argument : command) argument = channel.getText();
  if (channel.get<bool>()) placeInput(channel.getText());

  Run run = runLimited(command, limits, confinement);
  channel.put<Outcome>(run);
  channel.putText(run.output);
  channel.putText(run.errors);
  channel.send();
}

[[noreturn]] void serve() {
  ::fcntl(kProcFolderFd, F_SETFD, FD_CLOEXEC);
  ::umask(0);  // The input must be writable by another account: some programs open it with "r+".
  Channel channel(kChannelFd);
  std::string folder = channel.getText();
  if (::chdir(folder.c_str()) != 0) throw systemFailure("cannot enter " + folder);
  Confinement confinement = {channel.getText(), channel.get<uid_t>(), kProcFolderFd, kChannelFd};
  while (true) serveOneRun(channel, confinement);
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
