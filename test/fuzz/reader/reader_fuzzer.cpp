// Any bytes as a program's input. The result must not depend on how reads split them, and must
// agree with the C++ library on plain text.
#include <cassert>
#include <charconv>
#include <cstdint>
#include <sstream>

#include "test/unit/runtime/fake_system.h"

namespace {

// The values up to the first word that is no 64-bit integer.
std::string expectedValues(std::string_view input) {
  if (input.ends_with('\x1A')) input.remove_suffix(1);
  std::istringstream words{std::string(input)};
  std::string listing;
  for (std::string word; words >> word;) {
    size_t plus = word.starts_with('+') && !word.starts_with("+-") ? 1 : 0;
    int64_t value = 0;
    auto [end, problem] = std::from_chars(word.data() + plus, word.data() + word.size(), value);
    if (end != word.data() + word.size() || problem != std::errc()) break;
    listing += std::to_string(value) + " ";
  }
  return listing;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  std::string_view input(reinterpret_cast<const char*>(data), size);
  std::string whole = spl::runtime::readAll(input, size + 1);
  assert(whole == spl::runtime::readAll(input, 1));
  assert(whole == spl::runtime::readAll(input, 5));
  bool mayBeMarked = size > 0 && data[0] >= 0xEF;
  std::string values = whole.substr(0, whole.find_first_not_of("-0123456789 "));
  assert(mayBeMarked || values == expectedValues(input));
  return 0;
}
