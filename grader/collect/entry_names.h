// Reads a file's name however the system that packed it wrote it.
#pragma once

#include <string>
#include <string_view>

namespace spl::grader {

// Where a name that is not UTF-8 most likely comes from: Windows writes zips in a DOS code page.
enum class NameOrigin { Dos, Other };

// In composed UTF-8, with forward slashes and no "." parts.
std::string normalName(std::string_view raw, NameOrigin origin);

}  // namespace spl::grader
