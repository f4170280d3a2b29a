// A system that moves a few bytes a call, between strings.
#pragma once

#include <string>
#include <string_view>

namespace spl::runtime {

struct FakeSystem {
  std::string_view input;
  size_t bytesPerCall = 1;
  std::string written;
};

extern FakeSystem fakeSystem;

// Reads up to the first failure, and lists the values, then the status and the word at fault.
std::string readAll(std::string_view input, size_t bytesPerCall);

}  // namespace spl::runtime
