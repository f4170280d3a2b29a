// One word of input, taken a code unit at a time: its value if it is an integer, and its
// beginning for the message if it is not.
#pragma once

#include "runtime/writer.h"

namespace spl::runtime {

class Word {
 public:
  void clear();
  void add(int unit, bool isUtf16);

  bool isEmpty() const { return size_ == 0; }
  bool isInteger() const { return hasDigits_ && !hasOther_; }
  bool isHopeless() const { return isCutShort_ && (hasOther_ || overflows_); }

  // False if the integer does not fit in 64 bits.
  bool toValue(int64_t& value) const;

  // Control characters and invalid bytes are shown as \x1B.
  void print(MessageWriter& message) const;

 private:
  static constexpr size_t kShownBytes = 40;

  void keep(int unit, bool isUtf16);
  size_t printableLength(size_t at) const;

  uint64_t magnitude_ = 0;
  bool hasDigits_ = false;
  bool hasOther_ = false;
  bool overflows_ = false;
  bool isCutShort_ = false;
  size_t size_ = 0;
  unsigned char text_[kShownBytes + 3] = {};  // UTF-8, with room to finish the last character
};

}  // namespace spl::runtime
