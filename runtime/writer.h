// Buffered output to one stream.
#pragma once

#include "runtime/digits.h"
#include "runtime/system.h"

namespace spl::runtime {

// All zeros is the initial state, so a global Writer takes no room in the executable.
template <system::Stream kStream, size_t kCapacity>
class Writer {
 public:
  void reset() {
    size_ = 0;
    error_ = 0;
  }

  void put(char byte) {
    if (size_ == kCapacity) flush();
    bytes_[size_++] = byte;
  }

  [[gnu::noinline]] Writer& operator<<(const char* text) {
    while (*text != '\0') put(*text++);
    return *this;
  }

  // The space and the sign are always written, and kept if they are wanted.
  [[gnu::always_inline]] void putNumber(int64_t value, bool afterSpace) {
    if (size_ > kCapacity - kMaxNumberLength) flush();
    char* at = bytes_ + size_;
    *at = ' ';
    at += afterSpace;
    *at = '-';
    at += value < 0;
    size_ = writeDigits(value < 0 ? 0 - static_cast<uint64_t>(value) : value, at) - bytes_;
  }

  [[gnu::noinline]] Writer& operator<<(int64_t value) {
    putNumber(value, false);
    return *this;
  }

  // After an error, output is discarded.
  [[gnu::noinline]] void flush() {
    for (size_t done = 0; done < size_ && error_ == 0;) {
      system::Result result = system::write(kStream, bytes_ + done, size_ - done);
      if (result < 0) error_ = result;
      done += result;
    }
    size_ = 0;
  }

  system::Result error() const { return error_; }

 private:
  static constexpr size_t kMaxNumberLength = 2 + kRoomForDigits;

  size_t size_ = 0;
  system::Result error_ = 0;
  char bytes_[kCapacity] = {};
};

using OutputWriter = Writer<system::Stream::Output, size_t{16} << 10>;
using MessageWriter = Writer<system::Stream::Error, 512>;

}  // namespace spl::runtime
