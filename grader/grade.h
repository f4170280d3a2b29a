// `spl grade`, from the download to the reports.
#pragma once

#include <filesystem>
#include <string>

#include "assignment/cases/suite.h"
#include "grader/collect/collect.h"
#include "grader/isolate/sandbox.h"
#include "grader/vocabulary.h"

namespace spl::grader {

struct GradeOptions {
  std::filesystem::path submissions;
  std::filesystem::path out;
  SuiteOptions suite;
  Layout layout = Layout::Auto;
  Isolation isolation = Isolation::Full;
  std::string compiler;
  unsigned jobs = 1;
  std::filesystem::path gradebook;
  std::string gradebookColumn;
  std::filesystem::path exportSources;
  std::filesystem::path gradescopeResults;
  bool isDryRun = false;
};

// Writes the reports and prints the summary. Throws Failure, having changed no earlier results.
void grade(const GradeOptions& options);

}  // namespace spl::grader
