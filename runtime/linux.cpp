// The system layer for Linux. Only the way to make a system call depends on the processor.
#include "runtime/system.h"

#ifdef __aarch64__
#include "runtime/linux_aarch64.h"
#else
#include "runtime/linux_x86_64.h"
#endif

namespace spl::runtime::system {
namespace {

constexpr Result kInterrupted = -4;
constexpr Result kWouldBlock = -11;
constexpr Result kBrokenPipe = -32;

int64_t address(const void* pointer) { return reinterpret_cast<int64_t>(pointer); }

// A stream that another program left non-blocking is waited for.
Result transfer(Call number, Stream stream, const char* bytes, size_t size) {
  struct {
    int32_t fd;
    int16_t events;
    int16_t happened;
  } ready = {static_cast<int32_t>(stream), number == Call::Read ? int16_t{1} : int16_t{4}, 0};
  while (true) {
    Result result = call(number, ready.fd, address(bytes), static_cast<int64_t>(size));
    if (result == kWouldBlock) {
      call(Call::Poll, address(&ready), 1);
    } else if (result != kInterrupted) {
      return result;
    }
  }
}

}  // namespace

// Ignoring SIGXFSZ turns a limit on file size into a write error that is reported.
void prepare() {
  constexpr int64_t kFileSizeSignal = 25;
  static constexpr uint64_t kIgnore[4] = {1};
  call(Call::SignalAction, kFileSizeSignal, address(kIgnore), 0, sizeof(uint64_t));
}

void preload(const char* begin, const char* end) {
  constexpr int64_t kPopulateForReading = 22;
  call(Call::Advise, address(begin), end - begin, kPopulateForReading);
}

Result read(char* bytes, size_t capacity) {
  return transfer(Call::Read, Stream::Input, bytes, capacity);
}

Result write(Stream stream, const char* bytes, size_t size) {
  return transfer(Call::Write, stream, bytes, size);
}

bool isTerminal(Stream stream) {
  constexpr int64_t kGetTerminalSettings = 0x5401;
  char settings[64];
  return call(Call::Control, static_cast<int>(stream), kGetTerminalSettings, address(settings)) ==
         0;
}

bool isClosedPipe(Result error) { return error == kBrokenPipe; }

const char* describe(Result error) {
  switch (-error) {
    case 5: return "Input/output error";
    case 9: return "Bad file descriptor";
    case 21: return "Is a directory";
    case 27: return "File too large";
    case 28: return "No space left on device";
    case 122: return "Disk quota exceeded";
    default: return nullptr;
  }
}

void exit(int status) {
  call(Call::Exit, status);
  __builtin_unreachable();
}

}  // namespace spl::runtime::system
