// `spl rescore`, from stored results to new reports.
#pragma once

#include <filesystem>
#include <string>

namespace spl::grader {

struct RescoreOptions {
  std::filesystem::path folder;
  std::filesystem::path rubric;  // empty for the one that the results have
  std::filesystem::path gradebook;
  std::string gradebookColumn;
};

// Rewrites the reports and prints what changed. Throws Failure, having changed nothing.
void rescore(const RescoreOptions& options);

}  // namespace spl::grader
