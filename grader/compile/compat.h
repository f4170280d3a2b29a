// The stand-ins for Microsoft's C library, whose files are in compat/.
#pragma once

#include <span>
#include <string_view>

namespace spl::grader {

struct CompatFile {
  std::string_view name;
  std::string_view contents;
};

std::span<const CompatFile> compatFiles();

// A function or a macro that the stand-ins provide.
bool isMicrosoftName(std::string_view name);

// A header that only Windows has and that the stand-ins provide.
bool isMicrosoftHeader(std::string_view name);

// A header that Visual Studio adds or generates, and that nothing needs here.
bool isNeedlessHeader(std::string_view name);

}  // namespace spl::grader
