// Moodle's grading worksheet. Its columns always come in this order, and those in brackets may be
// missing: Identifier, [Full name, other details], Status, [Group], [Marker], Grade, Maximum Grade
// or Scale, [Marking workflow state], Grade can be changed, and more.
#include <re2/re2.h>

#include "grader/collect/name_keys.h"
#include "grader/gradebook/columns.h"
#include "support/text.h"

namespace spl::grader {
namespace {

constexpr std::string_view kFullNameTitles =
    "fullname vollstandigername nomcomplet nombrecompleto nomecompleto volledigenaam";
constexpr std::string_view kStatusTitles = "status statut estado stato stan stav tila durum статус";
constexpr std::string_view kGradeTitles =
    "grade bewertung note calificacion nota valutazione cijfer betyg karakter ocena оценка";
constexpr std::string_view kMaximumTitles =
    "maximumgrade bestwertung notemaximale calificacionmaxima notamaxima votomassimo";
constexpr std::string_view kScaleTitles = "scale skala bareme escala scala schaal шкала";
constexpr std::string_view kYesWords =
    "yes ja oui si sim tak ano kylla evet igen da да так ναι はい 是 예 نعم כן ya bai";
constexpr std::string_view kNoWords =
    "no nein non nao nee nej nei nie ne ei hayır nem nu нет ні οχι いいえ 否 아니오 لا לא tidak ez";

// "Participant 7", or "Teilnehmer/in7".
bool isIdentifier(std::string_view cell) {
  static const RE2 pattern(R"(\pL\D*\d+)");
  return RE2::FullMatch(cell, pattern);
}

bool isAnyNumber(std::string_view cell) { return readNumber(cell, DecimalMark::Point).has_value(); }

bool holdsOneNumber(const Table& table, size_t column) {
  return table.everyCell(column, [&](std::string_view cell) {
    return cell == table.rows()[0]->at(column) && isAnyNumber(cell);
  });
}

// The grades stand just before the maximum, which is one number with decimals all the way down.
size_t gradeColumnByShape(const Table& table) {
  for (size_t i = 2; i + 1 < table.width(); ++i) {
    bool isMaximum = holdsOneNumber(table, i + 1) && !holdsOneNumber(table, i + 2) &&
                     containsAny(table.rows()[0]->at(i + 1), {".", ","});
    if (isMaximum &&
        table.everyCell(i, [](auto cell) { return cell.empty() || isAnyNumber(cell); })) {
      return i;
    }
  }
  return kNoColumn;
}

GradeColumn moodleGrade(const Table& table, size_t index) {
  GradeColumn grade = {.index = index, .pointsColumn = table.column(kMaximumTitles)};
  if (grade.pointsColumn != kNoColumn) return grade;
  auto listsChoices = [](std::string_view cell) { return contains(cell, "\n"); };
  if (table.has(kScaleTitles) || table.everyCell(index + 1, listsChoices)) {
    grade.objection = "uses a scale and not points";
  } else if (!table.has("identifier") && holdsOneNumber(table, index + 1)) {
    grade.pointsColumn = index + 1;
  }
  return grade;
}

size_t canChangeColumn(const Table& table, size_t grade) {
  if (table.has("identifier")) return table.column("gradecanbechanged");
  auto isAnswer = [](std::string_view cell) { return meansYes(cell) || isCalled(cell, kNoWords); };
  for (size_t column : {grade + 2, grade + 3}) {
    if (table.anyCell(column, isAnswer)) return column;
  }
  // Where it holds two words that are not known, either could mean "locked".
  auto isWord = [](auto cell) { return !cell.empty() && std::ranges::none_of(cell, isDigit); };
  auto differs = [&](std::string_view cell) { return cell != table.rows()[0]->at(grade + 2); };
  bool isInDoubt = table.everyCell(grade + 2, isWord) && table.anyCell(grade + 2, differs);
  return isInDoubt ? grade + 2 : kNoColumn;
}

// If the guess takes the marker or the status for a team, no folder will have that team's name.
void findColumnsBeforeGrade(const Table& table, size_t grade, Columns& columns) {
  columns.status = table.column(kStatusTitles);
  if (table.has(kFullNameTitles)) {
    columns.firstName = table.column(kFullNameTitles);
    columns.lastName = kNoColumn;
  }
  if (table.has("identifier")) return;
  bool hasName = columns.firstName != kNoColumn || columns.lastName != kNoColumn;
  if (!hasName && columns.status != 1 && grade > 2) columns.firstName = 1;
  if (columns.team != kNoColumn || columns.status == grade - 1) return;
  size_t team = columns.status < grade ? columns.status + 1 : grade - 1;
  if (team != columns.firstName && team != columns.id) columns.team = team;
}

}  // namespace

bool meansYes(std::string_view word) { return isCalled(word, kYesWords); }

std::optional<Columns> moodleColumns(const Table& table) {
  bool hasShape = !isIdentifier(table.header().at(0)) && table.everyCell(0, isIdentifier);
  if (!hasShape && !table.has("identifier")) return std::nullopt;
  size_t grade = table.column(table.has("identifier") ? "grade" : kGradeTitles);
  if (grade == kNoColumn && hasShape) grade = gradeColumnByShape(table);
  if (grade == kNoColumn || grade == 0) return std::nullopt;
  Columns columns = commonColumns(table, Site::Moodle);
  columns.id = table.has("identifier") ? table.column("identifier") : 0;
  columns.grades = {moodleGrade(table, grade)};
  columns.canChange = canChangeColumn(table, grade);
  findColumnsBeforeGrade(table, grade, columns);
  return columns;
}

}  // namespace spl::grader
