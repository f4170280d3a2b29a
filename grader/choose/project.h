// What a .vcxproj says of its sources, in the configuration that Visual Studio opens it in.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "grader/files/roles.h"

namespace spl::grader {

struct Settings {
  std::optional<FileRole> language;  // whatever the extension says
  std::optional<int> cppStandard;    // 14, 17, 20 or 23
  bool usesLatestC = false;
  bool hasUnsignedChar = false;
  std::vector<std::string> defines;         // NAME or NAME=VALUE
  std::vector<std::string> includeFolders;  // as paths in the submission
  std::vector<std::string> forcedIncludes;
  std::string precompiledHeader;  // empty unless the source is compiled against one
};

struct ProjectItem {
  std::string path;  // from the project's folder
  Settings settings;
};

// A project that cannot be parsed gives what was read before the damage.
std::vector<ProjectItem> readProject(std::string_view path, std::string_view text);

}  // namespace spl::grader
