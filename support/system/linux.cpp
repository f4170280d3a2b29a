#include "support/system/linux.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>

#include <atomic>
#include <cstdlib>

#include "support/system/memory.h"
#include "support/system/system.h"

namespace spl::os {
namespace {

namespace fs = std::filesystem;

bool writeInPlace(const fs::path& path, std::string_view contents) {
  FileDescriptor file(::open(path.c_str(), O_WRONLY | O_CLOEXEC));
  return file.isOpen() && writeAll(file.get(), contents) && file.close();
}

// The file that `path` names in the end, which need not exist yet.
std::optional<fs::path> followLinks(const fs::path& path) {
  constexpr int kMaxLinks = 40;
  fs::path target = path;
  for (int links = 0; links < kMaxLinks; ++links) {
    std::error_code notALink;
    fs::path next = fs::read_symlink(target, notALink);
    if (notALink) return target;
    target = target.parent_path() / next;
  }
  errno = ELOOP;
  return std::nullopt;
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

void exitOnLostPage(int /*signal*/) {
  writeAll(kStandardError,
           "spl: error: a file was shortened, or its disk failed, while it was being read\n");
  ::_exit(static_cast<int>(ExitStatus::BadInput));
}

// Renaming over a file makes ext4 start writing to the disk, a tenth of a small build's time.
// Swapping the two does not, and an executable that a power cut spoils can be built again.
bool putInPlace(const fs::path& temporary, const fs::path& target, FileMode mode) {
  if (mode == FileMode::Executable &&
      ::renameat2(AT_FDCWD, temporary.c_str(), AT_FDCWD, target.c_str(), RENAME_EXCHANGE) == 0) {
    return ::unlink(temporary.c_str()) == 0;
  }
  return ::rename(temporary.c_str(), target.c_str()) == 0;
}

}  // namespace

int openForReading(const fs::path& path) { return ::open(path.c_str(), O_RDONLY | O_CLOEXEC); }

void closeFile(int file) { ::close(file); }

ptrdiff_t readSome(int file, std::span<char> buffer) {
  return TEMP_FAILURE_RETRY(::read(file, buffer.data(), buffer.size()));
}

bool writeAll(int file, std::string_view bytes) {
  while (!bytes.empty()) {
    ssize_t count = ::write(file, bytes.data(), bytes.size());
    if (count >= 0) {
      bytes.remove_prefix(count);
    } else if (errno == EAGAIN) {
      pollfd writable = {file, POLLOUT, 0};
      ::poll(&writable, 1, -1);
    } else if (errno != EINTR) {
      return false;
    }
  }
  return true;
}

std::optional<uint64_t> sizeOfFile(int file) {
  struct stat status = {};
  if (::fstat(file, &status) != 0 || !S_ISREG(status.st_mode)) return std::nullopt;
  return status.st_size;
}

// The file is laid over blank memory, which supplies the extra byte if that starts a new page. If
// another program shortens the file meanwhile, this process says so and exits.
char* mapFile(int file, size_t size) {
  constexpr int kAccess = PROT_READ | PROT_WRITE;
  if (::lseek(file, 0, SEEK_CUR) != 0) return nullptr;
  void* blank = ::mmap(nullptr, size + 1, kAccess, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (blank == MAP_FAILED) return nullptr;
  if (::mmap(blank, size, kAccess, MAP_PRIVATE | MAP_FIXED, file, 0) == MAP_FAILED) {
    ::munmap(blank, size + 1);
    return nullptr;
  }
  ::madvise(blank, size, MADV_POPULATE_READ);
  struct sigaction action = {};
  action.sa_handler = exitOnLostPage;
  ::sigaction(SIGBUS, &action, nullptr);
  ::lseek(file, 0, SEEK_END);  // as reading would leave it
  return static_cast<char*>(blank);
}

void unmapFile(char* view, size_t size) { ::munmap(view, size + 1); }

bool replaceFile(const fs::path& path, std::string_view contents, FileMode mode) {
  struct stat existing = {};
  bool exists = ::stat(path.c_str(), &existing) == 0;
  if (exists && !S_ISREG(existing.st_mode)) return writeInPlace(path, contents);
  // Renaming would replace a read-only file too.
  if (exists && ::access(path.c_str(), W_OK) != 0 && errno != ETXTBSY) return false;

  DeferredInterrupts whileTheTemporaryExists;
  std::optional<fs::path> target = followLinks(path);
  if (!target) return false;
  fs::path temporary;
  FileDescriptor file =
      createBeside(*target, mode == FileMode::Executable ? 0777 : 0666, temporary);
  if (!file.isOpen()) return false;
  bool keepsMode = exists && mode != FileMode::Executable;
  if ((keepsMode && !copyOwnerAndMode(file.get(), existing)) || !writeAll(file.get(), contents) ||
      (mode == FileMode::OnlyCopy && ::fsync(file.get()) != 0) || !file.close() ||
      !putInPlace(temporary, *target, mode)) {
    int error = errno;
    ::unlink(temporary.c_str());
    errno = error;
    return false;
  }
  return true;
}

bool isSameFile(const fs::path& input, const fs::path& output) {
  struct stat in = {};
  struct stat out = {};
  if (::stat(output.c_str(), &out) != 0 || !S_ISREG(out.st_mode)) return false;
  if ((input == "-" ? ::fstat(STDIN_FILENO, &in) : ::stat(input.c_str(), &in)) != 0) return false;
  return in.st_dev == out.st_dev && in.st_ino == out.st_ino;
}

fs::path temporaryFolder() {
  std::string configured = environmentVariable("TMPDIR");
  return configured.empty() ? "/tmp" : configured;
}

fs::path makePrivateFolder(const fs::path& parent) {
  std::string name = fs::absolute(parent) / "spl-XXXXXX";
  return ::mkdtemp(name.data()) != nullptr ? name : "";
}

void removeFolder(const fs::path& folder) {
  std::error_code ignored;
  fs::remove_all(folder, ignored);
}

bool isTerminal(int file) { return ::isatty(file) == 1; }

bool showsColour(int file) { return isTerminal(file); }

std::string environmentVariable(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

void preferHugePages(void* block, size_t size) { ::madvise(block, size, MADV_HUGEPAGE); }

void releasePages(void* block, size_t size) {
  ::madvise(block, size - size % ::getpagesize(), MADV_DONTNEED);
}

}  // namespace spl::os
