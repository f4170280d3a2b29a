#pragma once

#include <unistd.h>

#include <utility>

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

}  // namespace spl
