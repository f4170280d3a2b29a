// The classes of character that tokens are made of. Unlike <cctype>, these ignore the locale.
#pragma once

#include <array>
#include <string_view>

namespace spl {

// A test for membership is one look-up in a table that the compiler fills in.
class CharacterSet {
 public:
  consteval explicit CharacterSet(std::string_view members) {
    for (unsigned char member : members) isMember_[member] = true;
  }

  consteval CharacterSet operator|(CharacterSet other) const {
    for (size_t i = 0; i < isMember_.size(); ++i) other.isMember_[i] |= isMember_[i];
    return other;
  }

  constexpr bool contains(char c) const { return isMember_[static_cast<unsigned char>(c)]; }

 private:
  std::array<bool, 256> isMember_ = {};
};

inline constexpr CharacterSet kWhiteSpace(" \t\n\r\v\f");
inline constexpr CharacterSet kDigits("0123456789");
inline constexpr CharacterSet kLetters("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_");
inline constexpr CharacterSet kLettersAndDigits = kLetters | kDigits;

}  // namespace spl
