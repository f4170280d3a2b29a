#include "grader/gradebook/columns.h"

#include <fmt/format.h>
#include <re2/re2.h>

#include "grader/collect/name_keys.h"
#include "support/text.h"

namespace spl::grader {
namespace {

constexpr std::string_view kUsernameTitles =
    "username benutzername anmeldename nomdutilisateur nombredeusuario nomedeusuario "
    "nomedousuario nomeutente gebruikersnaam anvandarnamn brugernavn brukernavn";
constexpr std::string_view kOtherLoginTitles =
    "sisloginid sisuserid orgdefinedid studentid idnumber email emailaddress";
constexpr std::string_view kFirstNameTitles =
    "firstname givenname vorname prenom nombre nome primeironome voornaam fornamn fornavn";
constexpr std::string_view kLastNameTitles =
    "lastname surname familyname nachname nom nomdefamille apellido apellidos sobrenome apelido "
    "cognome achternaam efternamn efternavn etternavn";
constexpr std::string_view kTeamTitles =
    "group groupname team teamname gruppe groupe grupo gruppo groep grupp grupa";

// Blackboard's words for a column that shows its points, and not letters or a percentage.
constexpr std::string_view kScoreWords =
    "score points note resultat punktzahl punkte ergebnis bewertung puntuacion puntaje pontuacao "
    "nota punteggio punten cijfer poang poeng puan wynik 分数 得分 スコア 점수";

bool looksLikeEmail(std::string_view cell) { return contains(cell, "@") && !contains(cell, " "); }

bool isCanvasTotal(const std::string& title) {
  return containsAny(lowerCase(title),
                     {"current score", "final score", "current grade", "final grade",
                      "current points", "final points", "override score", "override grade"});
}

std::vector<GradeColumn> canvasGrades(const Table& table, const Columns& columns) {
  static const RE2 assignment(R"((?s).*\(\d+\))");
  std::vector<GradeColumn> grades;
  for (size_t i = 0; i < table.width(); ++i) {
    std::string title(table.header().at(i));
    std::string points(columns.pointsRow != nullptr ? columns.pointsRow->at(i) : "");
    bool isAssignment = RE2::FullMatch(title, assignment);
    bool isReadOnly = points.starts_with('(') || points.starts_with("（");
    bool isTotal = isCanvasTotal(title) && (!isAssignment || points.empty());
    bool isOwnColumn = !isAssignment && points.empty() && columns.pointsRow != nullptr;
    bool isKey = isCalled(title, "sisuserid sisloginid integrationid section rootaccount notes") ||
                 i == columns.id || i == columns.firstName || i == columns.lastName ||
                 i == columns.team;
    if (title.empty() || isReadOnly || isTotal || isOwnColumn || isKey) continue;
    grades.push_back({i, points});
  }
  return grades;
}

// The name, in one column or two, comes before the id. The row of points has no id.
std::optional<Columns> canvasColumns(const Table& table) {
  Columns columns = commonColumns(table, Site::Canvas);
  columns.id = table.column("id");
  bool hasTwoNames = columns.id == 2 && columns.firstName < 2 && columns.lastName < 2;
  bool isCanvas = table.has("student sisloginid sisuserid") || hasTwoNames;
  if (columns.id == kNoColumn || !isCanvas) return std::nullopt;
  if (table.has("student") || columns.id == 1) {
    columns.firstName = kNoColumn;
    columns.lastName = table.has("student") ? table.column("student") : 0;
  } else if (columns.id == 2 && !hasTwoNames) {
    columns.lastName = 0;
    columns.firstName = 1;
  }
  for (const Row* row : table.rows()) {
    std::string_view name = row->at(std::min(columns.lastName, columns.firstName));
    bool mayBeTranslated = row->at(columns.id).empty() && !name.empty() && !contains(name, ",") &&
                           row <= table.rows()[std::min<size_t>(1, table.rows().size() - 1)];
    if (isCalled(name, "pointspossible") || (mayBeTranslated && columns.pointsRow == nullptr)) {
      columns.pointsRow = row;
    }
  }
  columns.grades = canvasGrades(table, columns);
  return columns;
}

// "Parser [Total Pts: 1,500 Score] |123". A calculated column has words before its number.
std::optional<Columns> blackboardColumns(const Table& table) {
  static const RE2 pattern(
      R"((?s).*\[([^\[\]]+?)\pZ*[:：]\pZ*([^\d\]]*)(\d(?:[\d.,'’\pZ]*\d)?)?([^\]]*)\](\s*\|\d+)?)");
  Columns columns = commonColumns(table, Site::Blackboard);
  bool hasColumnIds = false;
  for (size_t i = 0; i < table.width(); ++i) {
    std::string label;
    std::string before;
    GradeColumn grade = {i};
    std::string kind;
    std::string id;
    if (!RE2::FullMatch(table.header().at(i), pattern, &label, &before, &grade.points, &kind,
                        &id)) {
      continue;
    }
    hasColumnIds |= !id.empty();
    columns.groupsWithCommas |= isCalled(label, "totalpts");
    if (!trim(kind).empty() && !isCalled(kind, kScoreWords)) {
      grade.objection = fmt::format("shows \"{}\" and not a score", trim(kind));
    }
    if (before.empty() || grade.points.empty()) columns.grades.push_back(grade);
  }
  if (table.has(kUsernameTitles)) {
    bool isBlackboard = !columns.grades.empty() || columns.lastName == 0;
    return isBlackboard ? std::optional(columns) : std::nullopt;
  }
  constexpr size_t kUsername = 2;  // after the last and the first name
  if (!hasColumnIds || columns.grades.empty() || columns.grades[0].index <= kUsername) {
    return std::nullopt;
  }
  columns.lastName = 0;
  columns.firstName = 1;
  columns.logins.insert(columns.logins.begin(), kUsername);
  return columns;
}

// "Parser Points Grade <Numeric MaxPoints:10 Weight:5>"
std::optional<GradeColumn> brightspaceGrade(std::string_view title, size_t index) {
  static const RE2 pattern(R"((?s).*<(\S+) [^:<>]*:\pZ*(\d(?:[\d.,'’\pZ]*\d)?)(?: [^<>]*)?>)");
  GradeColumn grade = {index};
  std::string kind;
  bool isEnglish = contains(lowerCase(title), " points grade");
  bool hasPoints = RE2::FullMatch(title, pattern, &kind, &grade.points);
  if (!isEnglish && (!hasPoints || contains(title, " Weighted Grade <"))) return std::nullopt;
  if (isEnglish && !contains(title, " MaxPoints:" + grade.points)) grade.points.clear();
  if (hasPoints && !folded(kind).starts_with("num")) {
    grade.objection = fmt::format("is of the type \"{}\" and not numeric", kind);
  }
  return grade;
}

// Its keys start with "#", and its last column holds nothing else.
std::optional<Columns> brightspaceColumns(const Table& table) {
  auto isEnd = [](std::string_view cell) { return cell == "#"; };
  bool hasEnd = table.width() > 2 && table.everyCell(table.width() - 1, isEnd);
  if (!hasEnd && !table.has("endoflineindicator")) return std::nullopt;
  Columns columns = commonColumns(table, Site::Brightspace);
  for (size_t i = 0; i < table.width(); ++i) {
    if (auto grade = brightspaceGrade(table.header().at(i), i)) {
      columns.grades.push_back(*grade);
    } else if (table.everyCell(i, [](auto cell) { return cell.size() > 1 && cell[0] == '#'; })) {
      columns.logins.push_back(i);
    }
  }
  return columns;
}

}  // namespace

bool isCalled(std::string_view text, std::string_view keys) {
  return isOneOf(nameKey(text), split(keys, " "));
}

Table::Table(std::span<const Row> headerAndRows) : header_(headerAndRows[0]) {
  for (const Cell& cell : header_.cells) titles_.push_back(nameKey(cell.value));
  while (!titles_.empty() && header_.at(titles_.size() - 1).empty()) titles_.pop_back();
  for (const Row& row : headerAndRows.subspan(1)) {
    if (!std::ranges::all_of(row.cells, &std::string::empty, &Cell::value)) rows_.push_back(&row);
  }
}

size_t Table::column(std::string_view keys) const {
  auto found = std::ranges::find_first_of(titles_, split(keys, " "));
  return found == titles_.end() ? kNoColumn : found - titles_.begin();
}

bool Table::everyCell(size_t column, const std::function<bool(std::string_view)>& test) const {
  return !rows_.empty() && !anyCell(column, std::not_fn(test));
}

bool Table::anyCell(size_t column, const std::function<bool(std::string_view)>& test) const {
  return std::ranges::any_of(rows_, [&](const Row* row) { return test(row->at(column)); });
}

Columns commonColumns(const Table& table, Site site) {
  Columns columns = {.site = site,
                     .firstName = table.column(kFirstNameTitles),
                     .lastName = table.column(kLastNameTitles),
                     .team = table.column(kTeamTitles)};
  for (size_t i = 0; i < table.width(); ++i) {
    std::string_view title = table.header().at(i);
    bool isLogin = isCalled(title, kUsernameTitles) || isCalled(title, kOtherLoginTitles);
    if (isLogin || table.everyCell(i, looksLikeEmail)) columns.logins.push_back(i);
  }
  return columns;
}

std::optional<Columns> findColumns(const Table& table) {
  if (table.width() < 2) return std::nullopt;
  for (auto find : {brightspaceColumns, canvasColumns, blackboardColumns, moodleColumns}) {
    if (auto columns = find(table)) return columns;
  }
  return std::nullopt;
}

}  // namespace spl::grader
