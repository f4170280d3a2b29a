// The renderings of a class's results.
#pragma once

#include <string>
#include <vector>

#include "grader/marking/result.h"
#include "grader/output_folder.h"

namespace spl::grader {

// What became of the gradebook, for the summary and the page.
struct GradebookNotes {
  std::string summary;  // empty if there was none
  std::vector<std::string> problems;
};

// feedback/, grades.csv, report.html and results.json.
OutputFiles reportFiles(const ClassResults& all, const GradebookNotes& gradebook);

std::string gradesCsv(const ClassResults& all);
std::string summaryText(const ClassResults& all, const GradebookNotes& gradebook, bool colour);
std::string whereToLook(const std::filesystem::path& folder, bool hasGradebook);

// These are made from one student's result alone, so they cannot reveal another's work.
std::string feedbackText(const Suite& suite, const Result& result);
std::string gradescopeJson(const Suite& suite, const Result& result);

// The part of the feedback that is about the build.
std::string buildFeedback(const Result& result);

}  // namespace spl::grader
