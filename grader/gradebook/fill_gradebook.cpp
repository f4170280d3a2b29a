// Enters the scores, and lists every row and cell that the instructor should look at.
#include <fmt/format.h>

#include "grader/gradebook/gradebook.h"
#include "grader/gradebook/match_rows.h"
#include "support/text.h"

namespace spl::grader {
namespace {

Matching matchResults(const Gradebook& gradebook, const ClassResults& all) {
  std::vector<const Student*> students;
  students.reserve(all.results.size());
  for (const Result& result : all.results) students.push_back(&result.student);
  return matchRows(gradebook, students);
}

class GradebookFiller {
 public:
  GradebookFiller(const Gradebook& gradebook, const ClassResults& all, GradebookNotes& notes)
      : gradebook_(gradebook), all_(all), notes_(notes), matching_(matchResults(gradebook, all)) {}

  std::string fill() {
    for (size_t i = 0; i < all_.results.size(); ++i) {
      auto isOwn = [&](size_t row) { return matching_.owners[row].student == i; };
      if (std::ranges::any_of(matching_.rows[i], isOwn)) continue;
      notes_.problems.push_back(
          fmt::format("no row matches the submission of {}", all_.results[i].student.name));
    }
    if (!notes_.problems.empty() && !gradebook_.sheet.isUnicode()) {
      notes_.problems.emplace_back(
          "the export is not in Unicode; if its names look garbled here, save it as CSV UTF-8");
    }
    for (size_t i = 0; i < matching_.owners.size(); ++i) {
      fillRow(gradebook_.enrolments[i], matching_.owners[i]);
    }
    notes_.summary =
        fmt::format("Entered {} in the {} column \"{}\"{}.", counted(entered_, "grade"),
                    siteName(gradebook_.site), gradebook_.column, scaling_);
    return gradebook_.sheet.bytesWith(values_);
  }

 private:
  void fillRow(const Enrolment& row, const RowOwner& owner) {
    if (!owner.student) return leave(row, owner.whyNobody);
    const Result& result = all_.results[*owner.student];
    if (!result.score) {
      return leave(
          row, fmt::format("{}{}{}", statusName(result.status),
                           row.grade.value.empty() ? "" : ", so it still holds ", row.grade.value));
    }
    if (row.pointsPossible == 0) return leave(row, row.objection);
    double grade = gradeFor(row, *result.score);
    std::string text = formatPoints(grade);
    if (!row.objection.empty()) return leave(row, row.objection + ", but scored " + text);

    ++entered_;
    if (row.isDraft() || row.isLate()) {
      note(row, fmt::format("{} was entered, but the work is {} ({})", text,
                            row.isDraft() ? "a draft" : "late", row.status));
    }
    const std::string& earlier = row.grade.value;
    if (readNumber(earlier, gradebook_.mark) == readNumber(text, DecimalMark::Point)) return;
    if (gradebook_.mark == DecimalMark::Comma) text = replaceAll(text, ".", ",");
    if (!earlier.empty()) note(row, fmt::format("{} was replaced by {}", earlier, text));
    values_[row.grade.begin] = text;
  }

  double gradeFor(const Enrolment& row, double score) {
    double ours = all_.suite.rubric.maxScore;
    double theirs = row.pointsPossible;
    if (theirs != ours) scaling_ = fmt::format(", scaled to its {} points", formatPoints(theirs));
    return roundPoints(score * theirs / ours, theirs);
  }

  void leave(const Enrolment& row, std::string_view reason) {
    note(row, fmt::format("left as it was: {}", reason));
  }

  void note(const Enrolment& row, const std::string& text) {
    notes_.problems.push_back(fmt::format("line {}, {}: {}", row.line, row.label, text));
  }

  const Gradebook& gradebook_;
  const ClassResults& all_;
  GradebookNotes& notes_;
  Matching matching_;
  std::map<size_t, std::string> values_;
  size_t entered_ = 0;
  std::string scaling_;
};

}  // namespace

void markLateWork(const Gradebook& gradebook, ClassResults& all) {
  Matching matching = matchResults(gradebook, all);
  // A team is late only if it is for every member: one of them may have an extension.
  for (size_t i = 0; i < all.results.size(); ++i) {
    const std::vector<size_t>& rows = matching.rows[i];
    all.results[i].student.late |= !rows.empty() && std::ranges::all_of(rows, [&](size_t row) {
      return matching.owners[row].student == i && gradebook.enrolments[row].isLate();
    });
  }
}

std::string fillGradebook(const Gradebook& gradebook, const ClassResults& all,
                          GradebookNotes& notes) {
  return GradebookFiller(gradebook, all, notes).fill();
}

}  // namespace spl::grader
