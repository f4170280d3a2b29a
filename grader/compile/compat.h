// The stand-ins for Microsoft's C library, whose sources are in compat/. kit.cmake packs them.
#pragma once

#include <map>
#include <string>
#include <string_view>

namespace spl::grader {

// In an object file, this goes before the name of each function that a stand-in replaces.
inline constexpr std::string_view kStandInPrefix = "__ms_";

// The headers, and the library msvc.a, by path.
const std::map<std::string, std::string, std::less<>>& compatFiles();

// A line "name __ms_name" for each function that both systems have and a stand-in replaces.
std::string replacedFunctions();

// A function that only Windows has and that the stand-ins provide.
bool isMicrosoftFunction(std::string_view name);

// A name in Microsoft's headers that the stand-ins lack.
bool isMissingName(std::string_view name);

// A header that only Windows has and that the stand-ins provide.
bool isMicrosoftHeader(std::string_view name);

// A header that Visual Studio adds or generates, and that nothing needs here.
bool isNeedlessHeader(std::string_view name);

// The header that offers what one of Microsoft's inner headers does, or empty.
std::string_view publicHeaderFor(std::string_view name);

}  // namespace spl::grader
