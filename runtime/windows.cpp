// The system layer for Windows. kernel32.def and direct/kernel32.s list what it imports.
//
// For the direct back end it is compiled as if for Linux, so each import names its convention.
#include "runtime/system.h"

// NOLINTBEGIN(readability-identifier-naming): the names are Windows's.
extern "C" {
[[gnu::ms_abi]] void* GetStdHandle(int32_t which);
[[gnu::ms_abi]] int ReadFile(void* file, void* bytes, uint32_t size, uint32_t* done, void* async);
[[gnu::ms_abi]] int WriteFile(void* file, const void* bytes, uint32_t size, uint32_t* done,
                              void* async);
[[gnu::ms_abi]] int GetConsoleMode(void* console, uint32_t* mode);
[[gnu::ms_abi]] uint32_t GetConsoleOutputCP();
[[gnu::ms_abi]] int SetConsoleOutputCP(uint32_t page);
[[gnu::ms_abi]] uint32_t GetLastError();
[[noreturn, gnu::ms_abi]] void ExitProcess(uint32_t status);
}
// NOLINTEND(readability-identifier-naming)

namespace spl::runtime::system {
namespace {

// Windows numbers the standard streams -10, -11 and -12.
void* handleOf(Stream stream) { return GetStdHandle(-10 - static_cast<int>(stream)); }

Result lastError() { return -Result{GetLastError()}; }

}  // namespace

void prepare() {}
void preload(const char* /*begin*/, const char* /*end*/) {}

Result read(char* bytes, size_t capacity) {
  uint32_t done = 0;
  if (ReadFile(handleOf(Stream::Input), bytes, capacity, &done, nullptr) != 0) return done;
  Result error = lastError();
  return isClosedPipe(error) ? 0 : error;  // That is how a pipe's input ends.
}

// A console reads bytes in its own code page, and a message may name a file in UTF-8.
Result write(Stream stream, const char* bytes, size_t size) {
  constexpr uint32_t kUtf8 = 65001;
  uint32_t page = stream == Stream::Error && isTerminal(stream) ? GetConsoleOutputCP() : 0;
  if (page != 0) SetConsoleOutputCP(kUtf8);
  uint32_t done = 0;
  bool isWritten = WriteFile(handleOf(stream), bytes, size, &done, nullptr) != 0;
  Result result = isWritten ? done : lastError();
  if (page != 0) SetConsoleOutputCP(page);
  return result;
}

bool isTerminal(Stream stream) {
  uint32_t mode = 0;
  return GetConsoleMode(handleOf(stream), &mode) != 0;
}

// ERROR_BROKEN_PIPE, ERROR_NO_DATA or ERROR_PIPE_NOT_CONNECTED.
bool isClosedPipe(Result error) { return error == -109 || error == -232 || error == -233; }

const char* describe(Result error) {
  switch (-error) {
    case 5: return "Access is denied";
    case 6: return "The handle is invalid";
    case 39:
    case 112: return "No space left on device";
    default: return nullptr;
  }
}

void exit(int status) { ExitProcess(status); }

}  // namespace spl::runtime::system
