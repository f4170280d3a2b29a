#include "runtime/word.h"

namespace spl::runtime {

void Word::clear() {
  magnitude_ = size_ = 0;
  hasDigits_ = hasOther_ = overflows_ = isCutShort_ = false;
}

void Word::add(int unit, bool isUtf16) {
  if (unit >= '0' && unit <= '9') {
    hasDigits_ = true;
    overflows_ |= __builtin_mul_overflow(magnitude_, 10U, &magnitude_);
    overflows_ |= __builtin_add_overflow(magnitude_, unit - '0', &magnitude_);
  } else if (!isEmpty() || (unit != '+' && unit != '-')) {
    hasOther_ = true;
  }
  keep(unit, isUtf16);
}

bool Word::toValue(int64_t& value) const {
  bool negative = text_[0] == '-';
  value = static_cast<int64_t>(negative ? 0 - magnitude_ : magnitude_);
  return !overflows_ && magnitude_ <= uint64_t{INT64_MAX} + negative;
}

void Word::keep(int unit, bool isUtf16) {
  if (size_ >= kShownBytes) {
    isCutShort_ = true;
  } else if (!isUtf16 || unit < 0x80) {
    text_[size_++] = unit;
  } else if (unit < 0x800) {
    text_[size_++] = 0xC0 | unit >> 6;
    text_[size_++] = 0x80 | (unit & 0x3F);
  } else {
    if ((unit & 0xF800) == 0xD800) unit = 0xFFFD;  // half of a surrogate pair
    text_[size_++] = 0xE0 | unit >> 12;
    text_[size_++] = 0x80 | (unit >> 6 & 0x3F);
    text_[size_++] = 0x80 | (unit & 0x3F);
  }
}

// The length of the character at `at`, or 0 if it is a control character or not valid UTF-8.
size_t Word::printableLength(size_t at) const {
  unsigned first = text_[at];
  if (first < 0x80) return first >= ' ' && first != 0x7F ? 1 : 0;
  size_t length = __builtin_clz(~(first << 24));
  if (length < 2 || length > 4 || at + length > size_) return 0;
  unsigned codePoint = first & (0x7F >> length);
  for (size_t i = 1; i < length; ++i) {
    if ((text_[at + i] & 0xC0) != 0x80) return 0;
    codePoint = codePoint << 6 | (text_[at + i] & 0x3F);
  }
  static constexpr unsigned kLeast[] = {0, 0, 0xA0, 0x800, 0x10000};
  bool isSurrogate = (codePoint & ~0x7FFU) == 0xD800;
  return codePoint >= kLeast[length] && codePoint <= 0x10FFFF && !isSurrogate ? length : 0;
}

void Word::print(MessageWriter& message) const {
  for (size_t at = 0; at < size_;) {
    size_t length = printableLength(at);
    if (length == 0) {
      message << "\\x";
      message.put("0123456789ABCDEF"[text_[at] >> 4]);
      message.put("0123456789ABCDEF"[text_[at++] & 0xF]);
    }
    for (; length > 0; --length) message.put(static_cast<char>(text_[at++]));
  }
  if (isCutShort_) message << "...";
}

}  // namespace spl::runtime
