// Writes a set of files into a folder so that an interrupted run leaves the earlier set whole.
#pragma once

#include <filesystem>
#include <set>
#include <string>
#include <vector>

#include "support/files.h"
#include "support/system/linux.h"

namespace spl::grader {

struct OutputFile {
  std::string name;  // may have folders in it
  std::string contents;
  std::filesystem::path copyOf;  // instead of `contents`
  FileMode mode = FileMode::Data;
  bool isKept = false;  // it is there already, and stays as it is

  std::string bytes() const { return copyOf.empty() ? contents : readFile(copyOf); }
};

using OutputFiles = std::vector<OutputFile>;

// Throws Failure unless the folder is there, or can be made, and can be written to.
void makeFolder(const std::filesystem::path& folder);

// Files that an earlier run wrote and this one does not are removed. All others are left alone.
void publish(const std::filesystem::path& folder, const OutputFiles& files);

// The files that the last run wrote there.
std::vector<std::string> publishedFiles(const std::filesystem::path& folder);

// Makes runs that write to one folder wait for each other, so that neither undoes the other.
class FolderLock {
 public:
  explicit FolderLock(const std::filesystem::path& folder);

 private:
  FileDescriptor folder_;
};

// Turns users' text into file names that are safe and distinct on Linux, macOS and Windows.
class FileNamer {
 public:
  std::string name(std::string_view stem, std::string_view extension = "");

 private:
  std::set<std::string> taken_;
};

}  // namespace spl::grader
