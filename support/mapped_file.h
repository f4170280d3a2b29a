// A large file's bytes, without the cost of copying them to fresh memory.
#pragma once

#include <cstddef>

namespace spl {

// A private, writable view of `size` bytes and one more. If another program shortens the file
// meanwhile, this process says so and exits with status 1.
class MappedFile {
 public:
  MappedFile(int fd, size_t size);
  MappedFile(const MappedFile&) = delete;
  MappedFile& operator=(const MappedFile&) = delete;
  ~MappedFile();

  // Null if the file cannot be mapped, and must be read instead.
  char* data() const { return data_; }

 private:
  char* data_ = nullptr;
  size_t size_;
};

}  // namespace spl
