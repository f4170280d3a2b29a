// A course site's export of its gradebook, and the filled-in copy of it.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "grader/gradebook/sheet.h"
#include "grader/report/reports.h"

namespace spl::grader {

// One student's row.
struct Enrolment {
  size_t line;
  std::string label;  // for messages
  std::string id;     // the number that the site also puts in a download's file names
  std::vector<std::string> logins;
  std::string firstName;  // or the full name
  std::string lastName;
  std::optional<Cell> grade;  // nothing if the row stops short of it
  std::optional<double> pointsPossible;
};

struct Gradebook {
  Sheet sheet;
  Site site;
  std::string column;
  bool usesDecimalComma;
  std::vector<Enrolment> enrolments;
};

// `column` is part of the grade column's title, and may be empty if there is no doubt. Throws
// Failure if the file is no known export or the column is in doubt.
Gradebook readGradebook(const std::filesystem::path& file, const std::string& column,
                        Project project);

// A grade is entered only where one row and one submission point to each other.
std::string fillGradebook(const Gradebook& gradebook, const ClassResults& all,
                          GradebookNotes& notes);

}  // namespace spl::grader
