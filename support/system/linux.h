// For code that runs on Linux alone. It is all inline, since the sandbox's supervisor links
// nothing.
#pragma once

#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>

#include "support/failure.h"

namespace spl {

// Owns an open file, or -1.
class FileDescriptor {
 public:
  explicit FileDescriptor(int fd = -1) : fd_(fd) {}
  FileDescriptor(FileDescriptor&& other) noexcept : fd_(std::exchange(other.fd_, -1)) {}
  FileDescriptor& operator=(FileDescriptor&& other) noexcept {
    std::swap(fd_, other.fd_);
    return *this;
  }
  ~FileDescriptor() { close(); }

  int get() const { return fd_; }
  bool isOpen() const { return fd_ >= 0; }

  // False if the system reports an error, which may be that of a delayed write.
  bool close() { return !isOpen() || ::close(std::exchange(fd_, -1)) == 0; }

 private:
  int fd_;
};

// A file without a name, to be read from its start. As a child's stream it cannot fill up and
// deadlock, as a pipe can.
inline FileDescriptor fileInMemory(std::string_view contents = {}) {
  FileDescriptor file(::memfd_create("spl", MFD_CLOEXEC));
  if (!file.isOpen() ||
      ::pwrite(file.get(), contents.data(), contents.size(), 0) != std::ssize(contents)) {
    throw systemFailure("cannot make a file in memory");
  }
  return file;
}

// The first bytes of a file in memory, wherever its offset is.
inline std::string contentsInMemory(const FileDescriptor& file, size_t most = std::string::npos) {
  struct stat status = {};
  if (::fstat(file.get(), &status) != 0) throw systemFailure("cannot read a file in memory");
  std::string contents(std::min<size_t>(status.st_size, most), '\0');
  ssize_t count = ::pread(file.get(), contents.data(), contents.size(), 0);
  if (count < 0) throw systemFailure("cannot read a file in memory");
  contents.resize(count);
  return contents;
}

// Holds back Ctrl-C and its kin in this thread until destruction, so that a short step can remove
// its temporary files first.
class DeferredInterrupts {
 public:
  DeferredInterrupts() {
    sigset_t interrupts;
    sigemptyset(&interrupts);
    for (int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT}) sigaddset(&interrupts, signal);
    pthread_sigmask(SIG_BLOCK, &interrupts, &previous_);
  }
  DeferredInterrupts(const DeferredInterrupts&) = delete;
  DeferredInterrupts& operator=(const DeferredInterrupts&) = delete;
  ~DeferredInterrupts() { pthread_sigmask(SIG_SETMASK, &previous_, nullptr); }

 private:
  sigset_t previous_{};
};

}  // namespace spl
