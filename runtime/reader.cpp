#include "runtime/reader.h"

namespace spl::runtime {
namespace {

constexpr int kCtrlZ = 0x1A;

}  // namespace

void Reader::reset() {
  next_ = end_ = 0;
  encoding_ = Encoding::Undecided;
  ended_ = false;
  error_ = 0;
}

Reader::Status Reader::readAnyInteger(int64_t& value, BeforeWaiting beforeWaiting) {
  beforeWaiting_ = beforeWaiting;
  word_.clear();
  if (encoding_ == Encoding::Undecided) detectEncoding();
  Status status = readWord(value);
  return error_ != 0 ? Status::SystemError : status;
}

Reader::Status Reader::readWord(int64_t& value) {
  int unit = nextUnit();
  while (isSpace(unit)) unit = nextUnit();
  // A hopeless word is read only as far as the message shows it, since it may be endless.
  for (; unit != kEnd && !isSpace(unit) && !word_.isHopeless(); unit = nextUnit()) {
    if (unit == kCtrlZ && !fill(1)) break;
    word_.add(unit, encoding_ != Encoding::Utf8);
  }
  if (word_.isEmpty()) return Status::EndOfInput;
  if (!word_.isInteger()) return Status::NotAnInteger;
  return word_.toValue(value) ? Status::Ok : Status::OutOfRange;
}

void Reader::detectEncoding() {
  if (skipMark("\xFF\xFE")) {
    encoding_ = Encoding::Utf16LE;
  } else if (skipMark("\xFE\xFF")) {
    encoding_ = Encoding::Utf16BE;
  } else {
    skipMark("\xEF\xBB\xBF");
    encoding_ = Encoding::Utf8;
  }
}

// Waits for more input only while what has come could still be the mark.
bool Reader::skipMark(const char* mark) {
  size_t length = 0;
  for (; mark[length] != '\0'; ++length) {
    if (!fill(length + 1) || bytes_[next_ + length] != mark[length]) return false;
  }
  next_ += length;
  return true;
}

int Reader::nextUnit() {
  if (!fill(1)) return kEnd;
  auto first = static_cast<unsigned char>(bytes_[next_++]);
  if (encoding_ == Encoding::Utf8) return first;
  if (!fill(1)) return 0xFFFD;  // half a code unit
  auto second = static_cast<unsigned char>(bytes_[next_++]);
  return encoding_ == Encoding::Utf16LE ? second << 8 | first : first << 8 | second;
}

// Makes `count` bytes available, unless the input ends first. More than one is asked for only at
// the start of the input, when the buffer has room.
bool Reader::fill(size_t count) {
  while (end_ - next_ < count && !ended_) {
    if (next_ == end_) next_ = end_ = 0;
    beforeWaiting_(!word_.isEmpty());
    system::Result result = system::read(bytes_ + end_, kCapacity - end_);
    ended_ = result <= 0;
    if (result < 0) error_ = result;
    if (result > 0) end_ += result;
    bytes_[end_] = '\0';
  }
  return end_ - next_ >= count;
}

}  // namespace spl::runtime
