// Paths as text, with forward slashes, as archives and reports have them. They are never opened.
#pragma once

#include <string>
#include <string_view>

namespace spl {

std::string_view fileNameOf(std::string_view path);
std::string_view folderOf(std::string_view path);

// In lower case, with the dot; ".tar.gz" counts as one.
std::string extensionOf(std::string_view path);
std::string_view stemOf(std::string_view path);

std::string joinPaths(std::string_view folder, std::string_view name);

// Absolute, or has a ".." in it.
bool climbsOut(std::string_view path);

// What tools leave behind, such as .vs/ and __MACOSX/.
bool isClutter(std::string_view path);

}  // namespace spl
