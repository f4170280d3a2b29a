// Decimal digits, eight at a time in the bytes of one word. All our targets are little-endian.
#pragma once

#include <stddef.h>
#include <stdint.h>

namespace spl::runtime {

inline constexpr size_t kRoomForDigits = 24;
inline constexpr uint64_t kDigitGroup = 100'000'000;
inline constexpr uint64_t kZeroCharacters = 0x3030303030303030;

// The eight digits of a number below 10^8, the first in the lowest byte. Each step splits every
// lane into a quotient and a remainder, dividing by a multiplication and a shift.
inline uint64_t spreadDigits(uint32_t number) {
  uint64_t fours = number / 10000 | uint64_t{number % 10000} << 32;
  uint64_t hundreds = (fours * 10486 >> 20) & 0x0000007F0000007F;
  uint64_t twos = hundreds | (fours - 100 * hundreds) << 16;
  uint64_t tens = (twos * 103 >> 10) & 0x000F000F000F000F;
  return tens | (twos - 10 * tens) << 8;
}

// Writes a group of eight digits, without its leading zeros if it is the number's first.
inline char* writeGroup(uint32_t group, bool isFirst, char* text) {
  uint64_t digits = spreadDigits(group);
  size_t zeros = isFirst ? __builtin_ctzll(digits | uint64_t{1} << 56) / 8 : 0;
  uint64_t characters = (digits | kZeroCharacters) >> 8 * zeros;
  __builtin_memcpy(text, &characters, sizeof characters);
  return text + 8 - zeros;
}

// Writes a number from 1 to 99.
inline char* writePair(uint32_t number, char* text) {
  uint32_t tens = number * 103 >> 10;
  *text = static_cast<char>('0' + tens);
  text += tens != 0;
  *text = static_cast<char>('0' + number - 10 * tens);
  return text + 1;
}

// Returns where the digits end. It may overwrite all of kRoomForDigits bytes.
[[gnu::always_inline]] inline char* writeDigits(uint64_t number, char* text) {
  if (number < kDigitGroup) return writeGroup(number, true, text);
  uint64_t upper = number / kDigitGroup;
  if (upper < 100) {
    text = writePair(upper, text);
  } else if (upper < kDigitGroup) {
    text = writeGroup(upper, true, text);
  } else {
    text = writeGroup(upper % kDigitGroup, false, writeGroup(upper / kDigitGroup, true, text));
  }
  return writeGroup(number - upper * kDigitGroup, false, text);
}

// The opposite of spreadDigits().
inline uint32_t gatherDigits(uint64_t digits) {
  uint64_t twos = (digits * 10 + (digits >> 8)) & 0x00FF00FF00FF00FF;
  uint64_t fours = (twos * 100 + (twos >> 16)) & 0x0000FFFF0000FFFF;
  return fours * 10000 + (fours >> 32);
}

// Reads up to 18 leading digits, which cannot overflow, and returns how many there were. Something
// must follow the digits, and eight bytes must be readable.
[[gnu::always_inline]] inline size_t readDigits(const char* text, uint64_t& number) {
  uint64_t digits = 0;
  __builtin_memcpy(&digits, text, sizeof digits);
  digits ^= kZeroCharacters;
  // A byte above 9 has a high bit set already, or gets one from adding 6.
  uint64_t others = (digits | (digits + 0x0606060606060606)) & 0xF0F0F0F0F0F0F0F0;
  if (others != 0) {
    size_t count = __builtin_ctzll(others) / 8;
    number = gatherDigits(digits << 8 << (56 - 8 * count));
    return count;
  }
  number = gatherDigits(digits);
  size_t count = 8;
#ifdef __clang__
#pragma nounroll  // This loop is rare, and every executable carries it.
#endif
  for (; text[count] >= '0' && text[count] <= '9' && count < 18; ++count) {
    number = 10 * number + (text[count] - '0');
  }
  return count;
}

}  // namespace spl::runtime
