// Canvas does not mark attempts, but numbers a file whose name is taken. Students number their
// files too, so a number alone does not make one file an older version of another.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "grader/collect/uploads.h"

namespace spl::grader {

struct NamedUploads {
  std::string name;
  std::vector<Upload> uploads;  // one file, unless somebody unpacked it into a folder
};

struct Versions {
  std::vector<bool> isOlder;  // for each file
  size_t most = 1;            // versions of any one file
};

// `files` are one student's, the newest first.
Versions findVersions(const std::vector<NamedUploads>& files, const std::filesystem::path& spool);

}  // namespace spl::grader
