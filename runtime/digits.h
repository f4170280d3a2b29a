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
inline uint64_t spreadDigits(uint64_t number) {
  uint64_t fours = number / 10000 | (number % 10000) << 32;
  uint64_t hundreds = (fours * 10486 >> 20) & 0x0000007F0000007F;
  uint64_t twos = hundreds | (fours - 100 * hundreds) << 16;
  uint64_t tens = (twos * 103 >> 10) & 0x000F000F000F000F;
  return tens | (twos - 10 * tens) << 8;
}

// Writes a group of eight digits, without its leading zeros if it is the number's first.
inline char* writeGroup(uint64_t group, bool isFirst, char* text) {
  uint64_t digits = spreadDigits(group);
  size_t zeros = isFirst ? __builtin_ctzll(digits | uint64_t{1} << 56) / 8 : 0;
  uint64_t characters = (digits | kZeroCharacters) >> 8 * zeros;
  __builtin_memcpy(text, &characters, sizeof characters);
  return text + 8 - zeros;
}

// Returns how many digits it wrote. It may overwrite all of kRoomForDigits bytes.
inline size_t writeDigits(uint64_t number, char* text) {
  uint64_t upper = number / kDigitGroup;
  char* end = text;
  if (upper >= kDigitGroup) {
    end = writeGroup(upper / kDigitGroup, true, end);
    end = writeGroup(upper % kDigitGroup, false, end);
  } else if (upper > 0) {
    end = writeGroup(upper, true, end);
  }
  return writeGroup(number - upper * kDigitGroup, upper == 0, end) - text;
}

// Adds up to eight leading digits of `text` to `number`, and returns how many there were. Eight
// bytes must be readable.
inline size_t readGroup(const char* text, uint64_t& number) {
  static constexpr uint32_t kPowers[] = {1,      10,      100,      1000,       10000,
                                         100000, 1000000, 10000000, kDigitGroup};
  uint64_t digits = 0;
  __builtin_memcpy(&digits, text, sizeof digits);
  digits ^= kZeroCharacters;
  // A byte above 9 has a high bit set already, or gets one from adding 6.
  uint64_t others = (digits | (digits + 0x0606060606060606)) & 0xF0F0F0F0F0F0F0F0;
  size_t count = others == 0 ? 8 : __builtin_ctzll(others) / 8;
  digits = digits << (32 - 4 * count) << (32 - 4 * count);
  uint64_t twos = (digits * 10 + (digits >> 8)) & 0x00FF00FF00FF00FF;
  uint64_t fours = (twos * 100 + (twos >> 16)) & 0x0000FFFF0000FFFF;
  number = number * kPowers[count] + static_cast<uint32_t>(fours * 10000 + (fours >> 32));
  return count;
}

}  // namespace spl::runtime
