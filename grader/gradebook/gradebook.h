// A course site's export of its gradebook, and the filled-in copy of it.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "grader/gradebook/numbers.h"
#include "grader/gradebook/sheet.h"
#include "grader/report/reports.h"

namespace spl::grader {

// One student's row.
struct Enrolment {
  size_t line;
  std::string label;  // for messages
  std::string id;     // the number that the site also puts in a download's file names
  std::string alias;  // what Moodle calls everybody when names are hidden
  std::vector<std::string> logins;
  std::string firstName;  // or the full name
  std::string lastName;
  std::string team;
  std::string status;  // Moodle's
  Cell grade;
  double pointsPossible = 0;
  std::string objection;  // why no grade may go in

  bool isLate() const;
  bool isDraft() const;
};

struct Gradebook {
  Sheet sheet;
  Site site;
  std::string column;
  DecimalMark mark;
  std::vector<Enrolment> enrolments;
};

// `column` is part of the grade column's title, and may be empty if there is no doubt. Throws
// Failure if the file is no known export, or the column is in doubt or cannot take scores.
Gradebook readGradebook(const std::filesystem::path& file, const std::string& column,
                        Project project);
Gradebook parseGradebook(const std::string& bytes, const std::string& column, Project project);

// The export read once for each column that can take scores. Empty if it is no export.
std::vector<Gradebook> everyGradeColumn(const std::string& bytes);

// Moodle says who was late in its worksheet, and not in its download.
void markLateWork(const Gradebook& gradebook, ClassResults& all);

// A grade is entered only where a row and one submission point to each other.
std::string fillGradebook(const Gradebook& gradebook, const ClassResults& all,
                          GradebookNotes& notes);

}  // namespace spl::grader
