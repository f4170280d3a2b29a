// The files that were handed in, and the limits on them.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <vector>

#include "grader/collect/entries.h"

namespace spl::grader {

inline constexpr uint64_t kMaxArchiveBytes = uint64_t{512} << 20;
inline constexpr uint64_t kMaxUnpackedBytes = uint64_t{2} << 30;
inline constexpr uint64_t kMaxSourceBytes = uint64_t{4} << 20;
inline constexpr size_t kMaxFiles = 10'000;
inline constexpr int kMaxArchiveDepth = 4;

struct Upload {
  std::string path;
  bool isFolder = false;
  uint64_t size = 0;
  std::filesystem::path contents;  // empty if the grader has no use for them
  std::string problem;             // why it is refused, to follow its name
  bool isArchive = false;
};

// Fetches the entry's contents if they can matter to a build.
Upload receive(const Entry& entry);

// The same, but an archive is recognised under any name: people rename what a site will not take.
Upload receiveUnderAnyName(const Entry& entry);

struct SubmittedFile {
  std::string path;  // an archive counts as a folder
  std::string bytes;
};

struct Unpacked {
  std::vector<SubmittedFile> files;  // sources, project files and text
  std::vector<std::string> otherNames;
};

// Opens one student's uploads and the archives in them. Throws Unreadable.
Unpacked unpack(const std::vector<Upload>& uploads, const std::filesystem::path& scratch);

}  // namespace spl::grader
