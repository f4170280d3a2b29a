// Finds the students in a bulk download, a folder of submissions, or one submission.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "grader/collect/download.h"
#include "grader/collect/uploads.h"

namespace spl::grader {

enum class Layout { Auto, Class, Single };

struct Submission {
  Student student;
  std::vector<Upload> uploads;  // of the latest attempt, the newest first
};

struct Collection {
  std::string description;              // such as "a Canvas download"
  std::vector<Submission> submissions;  // by name
  std::vector<std::string> ignored;     // files at the top that are nobody's work
};

struct CollectOptions {
  Layout layout = Layout::Auto;
  std::vector<std::filesystem::path> skipped;  // the grader's own inputs and outputs
};

// The uploads refer to files in `spool`. Throws Failure if `path` as a whole cannot be read.
Collection collect(const std::filesystem::path& path, const CollectOptions& options,
                   const std::filesystem::path& spool);

}  // namespace spl::grader
