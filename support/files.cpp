#include "support/files.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/stat.h>

#include <atomic>
#include <cstdlib>

#include "support/failure.h"
#include "support/file_descriptor.h"
#include "support/signals.h"
#include "support/terminal.h"
#include "support/unicode.h"

namespace spl {
namespace {

namespace fs = std::filesystem;

Failure cannotWrite(const fs::path& path, int error = errno) {
  return systemFailure("cannot write " + printable(path.native()), error);
}

void writeInPlace(const fs::path& path, std::string_view contents) {
  FileDescriptor file(::open(path.c_str(), O_WRONLY | O_CLOEXEC));
  if (!file.isOpen() || !writeAll(file.get(), contents) || !file.close()) throw cannotWrite(path);
}

// The file that `path` names in the end, which need not exist yet.
fs::path followLinks(const fs::path& path) {
  constexpr int kMaxLinks = 40;
  fs::path target = path;
  for (int links = 0; links < kMaxLinks; ++links) {
    std::error_code notALink;
    fs::path next = fs::read_symlink(target, notALink);
    if (notALink) return target;
    target = target.parent_path() / next;
  }
  throw cannotWrite(path, ELOOP);
}

// Creates a file beside `target` and sets `name` to its path.
FileDescriptor createBeside(const fs::path& target, mode_t mode, fs::path& name) {
  static std::atomic<unsigned> counter = 0;
  while (true) {
    name = target.parent_path() / fmt::format(".spl-{}-{}.tmp", ::getpid(), counter++);
    FileDescriptor file(::open(name.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode));
    if (file.isOpen() || errno != EEXIST) return file;
  }
}

bool copyOwnerAndMode(int fd, const struct stat& original) {
  // Only root may give a file away; anyone else becomes its owner, as with an editor.
  [[maybe_unused]] int ignored = ::fchown(fd, original.st_uid, original.st_gid);
  return ::fchmod(fd, original.st_mode & 07777) == 0;
}

}  // namespace

std::string readFile(const fs::path& path) {
  FileDescriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  std::string contents;
  char block[1 << 16];
  while (file.isOpen()) {
    ssize_t count = ::read(file.get(), block, sizeof block);
    if (count == 0) return contents;
    if (count < 0 && errno != EINTR) break;
    if (count > 0) contents.append(block, count);
  }
  int error = errno;
  throw systemFailure("cannot read " + printable(path.native()), error);
}

void writeFile(const fs::path& path, std::string_view contents, FileMode mode) {
  if (path == "-") return printOutput(contents);
  struct stat existing = {};
  bool exists = ::stat(path.c_str(), &existing) == 0;
  if (exists && !S_ISREG(existing.st_mode)) return writeInPlace(path, contents);
  // Renaming would replace a read-only file too.
  if (exists && ::access(path.c_str(), W_OK) != 0 && errno != ETXTBSY) throw cannotWrite(path);

  DeferredInterrupts whileTheTemporaryExists;
  fs::path target = followLinks(path);
  fs::path temporary;
  FileDescriptor file = createBeside(target, mode == FileMode::Executable ? 0777 : 0666, temporary);
  if (!file.isOpen()) throw cannotWrite(path);
  bool keepsMode = exists && mode != FileMode::Executable;
  if ((keepsMode && !copyOwnerAndMode(file.get(), existing)) || !writeAll(file.get(), contents) ||
      (mode == FileMode::OnlyCopy && ::fsync(file.get()) != 0) || !file.close() ||
      ::rename(temporary.c_str(), target.c_str()) != 0) {
    int error = errno;
    ::unlink(temporary.c_str());
    throw cannotWrite(path, error);
  }
}

void refuseToOverwrite(const fs::path& input, const fs::path& output) {
  struct stat in = {};
  struct stat out = {};
  if (output == "-" || ::stat(output.c_str(), &out) != 0 || !S_ISREG(out.st_mode)) return;
  if ((input == "-" ? ::fstat(STDIN_FILENO, &in) : ::stat(input.c_str(), &in)) != 0) return;
  if (in.st_dev != out.st_dev || in.st_ino != out.st_ino) return;
  throw Failure(ExitStatus::BadEnvironment,
                fmt::format("the output {} would overwrite the input {}; name another output",
                            printable(output.native()), printable(input.native())));
}

bool writeAll(int fd, std::string_view bytes) {
  while (!bytes.empty()) {
    ssize_t count = ::write(fd, bytes.data(), bytes.size());
    if (count >= 0) {
      bytes.remove_prefix(count);
    } else if (errno == EAGAIN) {
      pollfd writable = {fd, POLLOUT, 0};
      ::poll(&writable, 1, -1);
    } else if (errno != EINTR) {
      return false;
    }
  }
  return true;
}

ScratchDirectory::ScratchDirectory(const fs::path& parent) {
  const char* configured = std::getenv("TMPDIR");
  fs::path folder = configured != nullptr && *configured != '\0' ? configured : "/tmp";
  if (!parent.empty()) folder = parent;
  std::string name = fs::absolute(folder) / "spl-XXXXXX";
  if (::mkdtemp(name.data()) == nullptr) {
    int error = errno;
    throw systemFailure("cannot make a scratch folder in " + printable(folder.native()), error);
  }
  path_ = name;
}

ScratchDirectory::~ScratchDirectory() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

}  // namespace spl
