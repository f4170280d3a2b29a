// Matches submissions to rows, and enters the scores.
#include <fmt/format.h>
#include <utf8proc.h>

#include "grader/gradebook/gradebook.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::grader {
namespace {

// "Van der Berg, Daniël" and "vanderbergdaniël" have the same key.
std::string nameKey(std::string_view name) {
  std::string key;
  while (!name.empty()) {
    Character character = firstCharacter(name);
    if (character.value >= 0x80 || isAlphabetic(name[0]) || isDigit(name[0])) {
      appendUtf8(key, ::utf8proc_tolower(static_cast<utf8proc_int32_t>(character.value)));
    }
    name.remove_prefix(character.length);
  }
  return key;
}

bool hasLogin(const Enrolment& row, std::string_view login) {
  return std::ranges::any_of(row.logins, [&](const std::string& own) {
    return isOneOf(lowerCase(login), {lowerCase(own), lowerCase(own.substr(0, own.find('@')))});
  });
}

bool hasName(const Enrolment& row, std::string_view name) {
  std::string key = nameKey(name);
  if (key.empty()) return false;
  if (row.firstName.empty() && row.lastName.empty()) {
    return std::ranges::count(row.logins, key, nameKey) > 0;  // as in "first.last"
  }
  return key == nameKey(row.firstName + row.lastName) ||
         key == nameKey(row.lastName + row.firstName);
}

bool couldBe(const Student& student, const Enrolment& row, Site site) {
  bool sharesIds = student.site == site && (site == Site::Canvas || site == Site::Moodle);
  if (sharesIds) return !student.id.empty() && student.id == row.id;
  if (student.site == Site::Blackboard) return hasLogin(row, student.siteName);
  return hasName(row, student.siteName) || hasLogin(row, student.siteName);
}

std::vector<size_t> rowsFor(const Student& student, const Gradebook& gradebook) {
  std::vector<size_t> rows;
  for (size_t i = 0; i < gradebook.enrolments.size(); ++i) {
    if (couldBe(student, gradebook.enrolments[i], gradebook.site)) rows.push_back(i);
  }
  std::vector<size_t> withSameId = rows;  // tells namesakes apart
  std::erase_if(withSameId,
                [&](size_t i) { return !hasLogin(gradebook.enrolments[i], student.id); });
  return withSameId.size() == 1 ? withSameId : rows;
}

class GradebookFiller {
 public:
  GradebookFiller(const Gradebook& gradebook, const ClassResults& all, GradebookNotes& notes)
      : gradebook_(gradebook), all_(all), notes_(notes), claims_(gradebook.enrolments.size()) {}

  std::string fill() {
    for (const Result& result : all_.results) claimRows(result);
    for (size_t i = 0; i < claims_.size(); ++i) fillRow(gradebook_.enrolments[i], claims_[i]);
    notes_.summary =
        fmt::format("Entered {} in the {} column \"{}\"{}.", counted(values_.size(), "grade"),
                    siteName(gradebook_.site), gradebook_.column, scaling_);
    return gradebook_.sheet.bytesWith(values_);
  }

 private:
  struct Claim {
    const Result* result;
    bool isOnlyRow;
  };

  void claimRows(const Result& result) {
    std::vector<size_t> rows = rowsFor(result.student, gradebook_);
    for (size_t row : rows) claims_[row].push_back({&result, rows.size() == 1});
    if (!rows.empty()) return;
    notes_.problems.push_back(
        fmt::format("no row matches the submission of {}", result.student.name));
  }

  void fillRow(const Enrolment& row, const std::vector<Claim>& claims) {
    if (claims.empty()) return note(row, "left as it was: no submission matches");
    const Result& result = *claims[0].result;
    if (claims.size() > 1 || !claims[0].isOnlyRow) {
      return note(row,
                  fmt::format("left as it was: {} may be another student", result.student.name));
    }
    if (!result.score)
      return note(row, fmt::format("left as it was: {}", statusName(result.status)));
    if (!row.grade) return note(row, "left as it was: the row has too few cells");

    std::string grade = gradeFor(row, *result.score);
    std::string earlier = replaceAll(row.grade->value, ",", ".");
    bool isNumeric = !earlier.empty() && isDigit(earlier[0]);
    if (isOneOf(lowerCase(earlier), {"ex", "excused", "exempt"})) {
      return note(row, fmt::format("left as it was: excused, but scored {}", grade));
    }
    if (isNumeric && formatPoints(std::atof(earlier.c_str())) != grade) {
      note(row, fmt::format("{} was replaced by {}", row.grade->value, grade));
    }
    values_[row.grade->begin] = gradebook_.usesDecimalComma ? replaceAll(grade, ".", ",") : grade;
  }

  std::string gradeFor(const Enrolment& row, double score) {
    double ours = all_.suite.rubric.maxScore;
    double theirs = row.pointsPossible.value_or(ours);
    if (theirs != ours) scaling_ = fmt::format(", scaled to its {} points", formatPoints(theirs));
    return formatPoints(roundPoints(score * theirs / ours, theirs));
  }

  void note(const Enrolment& row, const std::string& text) {
    notes_.problems.push_back(fmt::format("line {}, {}: {}", row.line, row.label, text));
  }

  const Gradebook& gradebook_;
  const ClassResults& all_;
  GradebookNotes& notes_;
  std::vector<std::vector<Claim>> claims_;  // by row
  std::map<size_t, std::string> values_;
  std::string scaling_;
};

}  // namespace

std::string fillGradebook(const Gradebook& gradebook, const ClassResults& all,
                          GradebookNotes& notes) {
  return GradebookFiller(gradebook, all, notes).fill();
}

}  // namespace spl::grader
