// Finds the students in a bulk download, a folder of submissions, or one submission.
#pragma once

#include <filesystem>
#include <set>
#include <string>
#include <vector>

#include "grader/collect/download.h"
#include "grader/collect/uploads.h"

namespace spl::grader {

enum class Layout { Auto, Class, Single };

struct Submission {
  Student student;
  std::vector<Upload> uploads;       // of the latest attempt, the newest first
  std::vector<std::string> sources;  // the C files among them and in their archives
  std::string problem;               // why they cannot be read
};

struct Collection {
  Download download;
  std::vector<Submission> submissions;  // by name
};

struct CollectOptions {
  Layout layout = Layout::Auto;
  std::vector<std::filesystem::path> skipped;  // the grader's own inputs and outputs
  std::set<std::string> classmates;            // the name keys of students graded earlier
};

// The uploads refer to files in `spool`. Throws Failure if `path` as a whole cannot be read.
Collection collect(const std::filesystem::path& path, const CollectOptions& options,
                   const std::filesystem::path& spool);

// Gives students unique names, one after another.
class StudentNamer {
 public:
  void reserve(const std::string& name) { taken_.insert(name); }
  std::string name(const Student& student, bool hasNamesake);

 private:
  std::set<std::string> taken_;
};

}  // namespace spl::grader
