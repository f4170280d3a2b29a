// What a path inside a submission tells. These paths use forward slashes and are never opened.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "support/slash_paths.h"

namespace spl::grader {

enum class FileRole {
  C,
  Cpp,
  Header,
  Project,  // a .vcxproj
  Archive,
  Text,  // may be source under another name
  Other,
};

FileRole roleOf(std::string_view path);
inline bool isCompilable(FileRole role) { return role == FileRole::C || role == FileRole::Cpp; }
inline bool isCode(FileRole role) { return isCompilable(role) || role == FileRole::Header; }

// The name before a site or a browser numbered it: "scanner-2.h", "scanner-<uuid>.h" and
// "scanner (1).h" give "scanner.h".
std::string withoutCopyNumber(std::string_view path);

// "oldScanner_v2" gives old, scanner and v.
std::vector<std::string> lowerCaseWords(std::string_view name);

// A name that says nothing of who wrote it, such as "main" or "src".
bool isGenericName(std::string_view stem);

// Something in the path says "old", "backup", "copy" or the like.
bool looksSetAside(std::string_view path);

}  // namespace spl::grader
