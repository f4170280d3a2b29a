// Finds the header and the column to fill in, and reads each student's row.
#include <fmt/format.h>

#include <set>

#include "grader/collect/name_keys.h"
#include "grader/gradebook/columns.h"
#include "grader/gradebook/gradebook.h"
#include "support/failure.h"
#include "support/files.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::grader {
namespace {

[[noreturn]] void refuseGradebook(const std::string& reason) {
  throw Failure(ExitStatus::BadInput, reason);
}

bool mentionsAny(std::string_view text, std::string_view words) {
  return std::ranges::any_of(foldedWords(text), [list = split(words, " ")](const auto& word) {
    return isOneOf(word, list);
  });
}

class ExportReader {
 public:
  ExportReader(const Table& table, Columns columns)
      : table_(table), columns_(std::move(columns)), mark_(decimalMark()) {}

  const std::vector<GradeColumn>& gradeColumns() const { return columns_.grades; }

  Gradebook read(const Sheet& sheet, const std::string& wanted, Project project) {
    return read(sheet, chooseColumn(wanted, project));
  }

  Gradebook read(const Sheet& sheet, const GradeColumn& column) {
    grade_ = column;
    if (!grade_.objection.empty()) refuseColumn(grade_.objection);
    Gradebook gradebook = {sheet, columns_.site, titleOf(grade_), mark_};
    const Row* first = nullptr;
    for (const Row* row : table_.rows()) {
      Enrolment enrolment = enrolmentIn(*row);
      if (row == columns_.pointsRow || enrolment.label.empty()) continue;
      gradebook.enrolments.push_back(std::move(enrolment));
      if (first == nullptr || pointsOf(*row) > 0) first = row;
    }
    if (first == nullptr) refuseGradebook("it has no students");
    if (pointsOf(*first) == 0) refuseColumn(whyNoPoints(*first));
    return gradebook;
  }

 private:
  std::string titleOf(const GradeColumn& grade) const {
    return std::string(table_.header().at(grade.index));
  }

  [[noreturn]] void refuseColumn(const std::string& objection) const {
    refuseGradebook(fmt::format(
        "no score can be entered, because the column \"{}\" {}\nhelp: give the assignment a "
        "number of points on the site and export again, or grade without --gradebook",
        printable(titleOf(grade_)), printable(objection)));
  }

  // The column is never guessed from a number such as "Project 2".
  GradeColumn chooseColumn(const std::string& wanted, Project project) const {
    const std::vector<GradeColumn>& all = columns_.grades;
    if (all.empty()) {
      refuseGradebook(fmt::format("this {} export has no grade column", siteName(columns_.site)));
    }
    std::string part = folded(wanted.empty() ? projectName(project) : trim(wanted));
    std::vector<GradeColumn> exact;
    std::vector<GradeColumn> named;
    std::string list;
    for (const GradeColumn& grade : all) {
      std::string title = folded(titleOf(grade));
      if (title == part) exact.push_back(grade);
      if (contains(title, part)) named.push_back(grade);
      list += "\n  " + printable(titleOf(grade));
    }
    if (exact.size() == 1) return exact[0];
    if (named.size() == 1) return named[0];
    bool isForOtherProject = containsAny(folded(titleOf(all[0])), {"scanner", "parser"});
    if (all.size() == 1 && wanted.empty() && !isForOtherProject) return all[0];
    refuseGradebook(
        "cannot tell which column to fill in\nhelp: give --gradebook-column enough of "
        "one of these titles to tell it from the others:" +
        list);
  }

  // Only points and grades count: a section or a login may look like any number.
  DecimalMark decimalMark() const {
    std::set<DecimalMark> shown = {DecimalMark::Unknown};
    for (const GradeColumn& grade : columns_.grades) {
      shown.insert(markShownBy(grade.points));
      for (const Row* row : table_.rows()) {
        shown.insert(markShownBy(row->at(grade.index)));
        shown.insert(markShownBy(row->at(grade.pointsColumn)));
      }
    }
    return shown.size() == 2 ? *shown.rbegin() : DecimalMark::Unknown;
  }

  std::string_view pointsText(const Row& row) const {
    return grade_.pointsColumn == kNoColumn ? grade_.points : row.at(grade_.pointsColumn);
  }

  std::optional<double> readPoints(const Row& row) const {
    std::string_view text = pointsText(row);
    if (columns_.groupsWithCommas && contains(text, ",")) {
      return readNumber(text,
                        mark_ == DecimalMark::Comma ? DecimalMark::Unknown : DecimalMark::Point);
    }
    // Moodle can show three decimals, but allows no more than 10,000 points.
    std::optional<double> points = readNumber(text, mark_);
    if (points || columns_.site != Site::Moodle || text.size() < 6) return points;
    return readNumber(text, contains(text, ",") ? DecimalMark::Comma : DecimalMark::Point);
  }

  double pointsOf(const Row& row) const { return readPoints(row).value_or(0); }

  std::string whyNoPoints(const Row& row) const {
    std::string_view text = pointsText(row);
    if (readPoints(row)) return "is worth 0 points";
    if (text.empty()) return "does not say how many points it is worth";
    auto asPoint = readNumber(text, DecimalMark::Point);
    auto asComma = readNumber(text, DecimalMark::Comma);
    if (!asPoint) return fmt::format("is worth \"{}\" points, which is not a number", text);
    return fmt::format("is worth \"{}\" points, which is ambiguous: write {} or {}", text, *asPoint,
                       *asComma);
  }

  // A separator too many, as in a name without its quotes, moves every later cell.
  bool hasExtraCells(const Row& row) const {
    size_t expected = table_.header().cells.size();
    if (row.cells.size() <= expected) return false;
    auto isAsLong = [&](const Row* other) { return other->cells.size() == row.cells.size(); };
    return !row.at(row.cells.size() - 1).empty() || !isAsLong(table_.rows().front()) ||
           !isAsLong(table_.rows().back()) || table_.rows().size() < 3;
  }

  std::string objectionTo(const Row& row) const {
    std::string_view earlier = row.at(grade_.index);
    if (grade_.index >= row.cells.size()) return "the row has too few cells";
    if (hasExtraCells(row)) return "the row has more cells than the header";
    if (columns_.canChange != kNoColumn && !meansYes(row.at(columns_.canChange))) {
      return fmt::format("locked ({}: {})", table_.header().at(columns_.canChange),
                         row.at(columns_.canChange));
    }
    if (mentionsAny(row.at(columns_.status), "locked")) return "locked";
    if (isCalled(earlier, "ex excused exempt exempted")) return "excused";
    if (columns_.site == Site::Canvas && earlier == "N/A") return "not open to this student (N/A)";
    return pointsOf(row) > 0 ? "" : "the row " + whyNoPoints(row);
  }

  Enrolment enrolmentIn(const Row& row) const {
    Enrolment enrolment = {.line = row.line,
                           .firstName = std::string(row.at(columns_.firstName)),
                           .lastName = std::string(row.at(columns_.lastName)),
                           .team = std::string(row.at(columns_.team)),
                           .status = std::string(row.at(columns_.status)),
                           .pointsPossible = pointsOf(row),
                           .objection = objectionTo(row)};
    if (grade_.index < row.cells.size()) enrolment.grade = row.cells[grade_.index];
    size_t comma = enrolment.lastName.find(',');
    if (columns_.firstName == kNoColumn && comma != std::string::npos) {
      enrolment.firstName = trim(enrolment.lastName.substr(comma + 1));
      enrolment.lastName.resize(comma);
    }
    for (size_t column : columns_.logins) {
      std::string_view login = trim(row.at(column), "#");
      if (!login.empty()) enrolment.logins.emplace_back(login);
    }
    std::string_view id = row.at(columns_.id);
    // In Canvas, the tail of what a spreadsheet made into 1.2E+17 is not an id.
    if (columns_.site == Site::Moodle) enrolment.alias = trimEnd(id, "0123456789");
    enrolment.id = id.substr(enrolment.alias.size());

    enrolment.label = trim(enrolment.firstName + " " + enrolment.lastName);
    if (enrolment.label.empty()) {
      enrolment.label = enrolment.logins.empty() ? id : enrolment.logins[0];
    }
    return enrolment;
  }

  const Table& table_;
  Columns columns_;
  GradeColumn grade_ = {kNoColumn};
  DecimalMark mark_;
};

// Calls `use` with the sheet and a reader of it.
template <typename Use>
auto withExport(const std::string& bytes, const Use& use) {
  constexpr size_t kRowsBeforeHeader = 10;
  if (bytes.starts_with("PK\3\4") || bytes.starts_with("\xD0\xCF\x11\xE0")) {
    refuseGradebook("it is a workbook; export the grades as CSV");
  }
  for (char separator : {',', '\t', ';'}) {
    Sheet sheet(bytes, separator);
    for (size_t i = 0; i < std::min(sheet.rows().size(), kRowsBeforeHeader); ++i) {
      Table table(std::span(sheet.rows()).subspan(i));
      std::optional<Columns> columns = findColumns(table);
      if (!columns) continue;
      if (size_t line = sheet.unclosedQuoteLine()) {
        refuseGradebook(fmt::format("the quote on line {} is never closed", line));
      }
      return use(sheet, ExportReader(table, std::move(*columns)));
    }
  }
  refuseGradebook(
      "it has none of the key columns of an export from Canvas (Student, ID), Moodle's grading "
      "worksheet (Identifier, Grade, Maximum Grade), Blackboard (Username, and a title with "
      "[Total Pts: ...]) or Brightspace (End-of-Line Indicator)");
}

}  // namespace

bool Enrolment::isLate() const {
  return mentionsAny(
      status, "late spat verspatet retard tarde retraso despues atrasado atraso ritardo laat");
}

bool Enrolment::isDraft() const {
  return mentionsAny(status, "draft entwurf brouillon borrador rascunho bozza concept utkast");
}

Gradebook parseGradebook(const std::string& bytes, const std::string& column, Project project) {
  return withExport(bytes, [&](const Sheet& sheet, ExportReader reader) {
    return reader.read(sheet, column, project);
  });
}

std::vector<Gradebook> everyGradeColumn(const std::string& bytes) {
  std::vector<Gradebook> usable;
  auto unlessRefused = [](const auto& action) {
    try {
      action();
    } catch (const Failure&) {
      return;
    }
  };
  unlessRefused([&] {
    withExport(bytes, [&](const Sheet& sheet, ExportReader reader) {
      for (const GradeColumn& column : reader.gradeColumns()) {
        unlessRefused([&] { usable.push_back(reader.read(sheet, column)); });
      }
    });
  });
  return usable;
}

Gradebook readGradebook(const std::filesystem::path& file, const std::string& column,
                        Project project) {
  try {
    return parseGradebook(readFile(file), column, project);
  } catch (const Failure& failure) {
    throw Failure(ExitStatus::BadInput, fmt::format("cannot use the gradebook {}: {}",
                                                    printable(file.native()), failure.what()));
  }
}

}  // namespace spl::grader
