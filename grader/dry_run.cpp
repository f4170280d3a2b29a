#include "grader/dry_run.h"

#include <fmt/format.h>

#include "grader/gradebook/match_rows.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::grader {
namespace {

using DryLines = std::vector<std::string>;

std::string labelled(std::string_view label, const DryLines& lines) {
  std::string text;
  for (const std::string& line : lines) {
    text += fmt::format("  {:<12}{}\n", text.empty() ? label : "", printable(line));
  }
  return text;
}

std::string headed(std::string_view heading, const DryLines& lines) {
  std::string text = lines.empty() ? "" : fmt::format("\n{}\n", heading);
  for (const std::string& line : lines) text += fmt::format("  {}\n", printable(line));
  return text;
}

std::string describeWork(const Submission& submission) {
  constexpr size_t kSourcesShown = 20;
  const Student& student = submission.student;
  DryLines sources = submission.sources;
  if (sources.size() > kSourcesShown) {
    sources.resize(kSourcesShown);
    sources.push_back(fmt::format("and {} more", submission.sources.size() - kSourcesShown));
  }
  if (sources.empty()) sources = {"none"};
  return fmt::format("\n{}{}\n", printable(student.name), student.late ? " (late)" : "") +
         labelled("entries", student.entries) + labelled("superseded", student.superseded) +
         (submission.problem.empty() ? labelled("sources", sources)
                                     : labelled("unreadable", {submission.problem}));
}

std::string rowLabel(const Enrolment& row) {
  return fmt::format("line {}, {}", row.line, row.label);
}

DryLines describeRows(const Gradebook& gradebook, const Matching& matching, size_t student) {
  DryLines lines;
  for (size_t index : matching.rows[student]) {
    const Enrolment& row = gradebook.enrolments[index];
    const RowOwner& owner = matching.owners[index];
    std::string obstacle = owner.student == student ? row.objection
                           : owner.student          ? "it is another student's"
                                                    : owner.whyNobody;
    std::string& line = lines.emplace_back(rowLabel(row));
    if (!obstacle.empty()) {
      line += ": will be left as it is: " + obstacle;
    } else if (!row.grade.value.empty()) {
      line += ": now holds " + row.grade.value;
    }
  }
  return lines.empty() ? DryLines{"no row matches"} : lines;
}

DryLines unclaimedRows(const Gradebook& gradebook, const Matching& matching) {
  std::vector<bool> isClaimed(gradebook.enrolments.size());
  for (const std::vector<size_t>& rows : matching.rows) {
    for (size_t row : rows) isClaimed[row] = true;
  }
  DryLines lines;
  for (size_t i = 0; i < isClaimed.size(); ++i) {
    if (!isClaimed[i]) lines.push_back(rowLabel(gradebook.enrolments[i]));
  }
  return lines;
}

}  // namespace

std::string dryRunText(const Collection& collection, const std::optional<Gradebook>& gradebook) {
  const auto& [download, submissions] = collection;
  std::string text;
  for (const std::string& warning : download.warnings)
    text += "Warning: " + printable(warning) + "\n\n";
  text += fmt::format("Found {} in {}.\n{}\n", counted(submissions.size(), "student"),
                      download.description, entryCounts(download));
  Matching matching;
  if (gradebook) {
    std::vector<const Student*> students;
    students.reserve(submissions.size());
    for (const Submission& submission : submissions) students.push_back(&submission.student);
    matching = matchRows(*gradebook, students);
    auto hasPoints = [](const Enrolment& row) { return row.pointsPossible > 0; };
    const Enrolment& first = *std::ranges::find_if(gradebook->enrolments, hasPoints);
    text += fmt::format("Grades would go in the {} column \"{}\", of {} points.\n",
                        siteName(gradebook->site), printable(gradebook->column),
                        formatPoints(first.pointsPossible));
  }
  for (size_t i = 0; i < submissions.size(); ++i) {
    text += describeWork(submissions[i]);
    if (gradebook) text += labelled("gradebook", describeRows(*gradebook, matching, i));
  }
  if (gradebook) text += headed("Rows without a submission:", unclaimedRows(*gradebook, matching));
  return text + headed("Ignored, as nobody's submission:", download.ignored);
}

}  // namespace spl::grader
