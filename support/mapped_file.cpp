#include "support/mapped_file.h"

#include <sys/mman.h>
#include <unistd.h>

#include <csignal>

#include "support/failure.h"
#include "support/terminal.h"

namespace spl {
namespace {

void exitOnLostPage(int /*signal*/) {
  printError("spl: error: a file was shortened, or its disk failed, while it was being read\n");
  ::_exit(static_cast<int>(ExitStatus::BadInput));
}

}  // namespace

// The file is laid over blank memory, which supplies the extra byte if that starts a new page.
MappedFile::MappedFile(int fd, size_t size) : size_(size + 1) {
  constexpr int kAccess = PROT_READ | PROT_WRITE;
  void* blank = ::mmap(nullptr, size_, kAccess, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (blank == MAP_FAILED) return;
  if (::mmap(blank, size, kAccess, MAP_PRIVATE | MAP_FIXED, fd, 0) == MAP_FAILED) {
    ::munmap(blank, size_);
    return;
  }
  ::madvise(blank, size, MADV_POPULATE_READ);
  struct sigaction action = {};
  action.sa_handler = exitOnLostPage;
  ::sigaction(SIGBUS, &action, nullptr);
  data_ = static_cast<char*>(blank);
}

MappedFile::~MappedFile() {
  if (data_ != nullptr) ::munmap(data_, size_);
}

}  // namespace spl
