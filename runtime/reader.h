// Reads integers from stdin, in UTF-8 or UTF-16, however the bytes are split between reads.
#pragma once

#include "runtime/digits.h"
#include "runtime/system.h"
#include "runtime/word.h"

namespace spl::runtime {

// All zeros is the initial state, so a global Reader takes no room in the executable.
class Reader {
 public:
  enum class Status { Ok, EndOfInput, NotAnInteger, OutOfRange, SystemError };

  // Called before each read from the system, which may wait for a person.
  using BeforeWaiting = void (*)(bool isInsideWord);

  void reset();

  [[gnu::always_inline]] Status readInteger(int64_t& value, BeforeWaiting beforeWaiting) {
    if (encoding_ == Encoding::Utf8 && readPlainInteger(value)) return Status::Ok;
    return readAnyInteger(value, beforeWaiting);
  }

  // What stood there instead, after NotAnInteger or OutOfRange.
  const Word& word() const { return word_; }
  system::Result error() const { return error_; }

 private:
  enum class Encoding { Undecided, Utf8, Utf16LE, Utf16BE };
  static constexpr size_t kCapacity = size_t{16} << 10;
  static constexpr int kEnd = -1;

  static bool isSpace(int unit) { return unit == ' ' || (unit >= '\t' && unit <= '\r'); }

  // The usual case: a number that lies whole in the buffer and has at most 18 digits.
  [[gnu::always_inline]] bool readPlainInteger(int64_t& value) {
    const char* at = bytes_ + next_;
    while (isSpace(*at)) ++at;
    bool negative = *at == '-';
    at += negative;
    uint64_t magnitude = 0;
    size_t count = readDigits(at, magnitude);
    if (count == 0 || !isSpace(at[count])) return false;
    value = static_cast<int64_t>(negative ? 0 - magnitude : magnitude);
    next_ = at + count + 1 - bytes_;
    return true;
  }

  Status readAnyInteger(int64_t& value, BeforeWaiting beforeWaiting);
  Status readWord(int64_t& value);
  void detectEncoding();
  bool skipMark(const char* mark);
  int nextUnit();
  bool fill(size_t count);

  size_t next_ = 0;
  size_t end_ = 0;
  Encoding encoding_ = Encoding::Undecided;
  bool ended_ = false;
  system::Result error_ = 0;
  BeforeWaiting beforeWaiting_ = nullptr;
  Word word_;
  char bytes_[kCapacity + 8] = {};  // a zero follows the last byte, then room for readDigits
};

}  // namespace spl::runtime
