// Recognises each site's export: its header, its key columns and its grade columns.
#include <fmt/format.h>

#include <charconv>
#include <span>

#include "grader/gradebook/gradebook.h"
#include "support/failure.h"
#include "support/files.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::grader {
namespace {

constexpr size_t kNoColumn = SIZE_MAX;

[[noreturn]] void refuseGradebook(const std::string& reason) {
  throw Failure(ExitStatus::BadInput, reason);
}

size_t columnCalled(const Row& header, std::string_view title) {
  for (size_t i = 0; i < header.cells.size(); ++i) {
    if (lowerCase(header.at(i)) == title) return i;
  }
  return kNoColumn;
}

Site siteOfHeader(const Row& row) {
  auto has = [&](std::string_view title) { return columnCalled(row, title) != kNoColumn; };
  if (has("student") && has("id")) return Site::Canvas;
  if (has("identifier") && has("grade")) return Site::Moodle;
  if (has("end-of-line indicator") && (has("username") || has("orgdefinedid")))
    return Site::Brightspace;
  return has("username") ? Site::Blackboard : Site::None;
}

std::optional<double> leadingNumber(std::string_view text) {
  std::string digits = replaceAll(trim(text), ",", ".");
  double value = 0;
  bool parsed =
      std::from_chars(digits.data(), digits.data() + digits.size(), value).ec == std::errc();
  return parsed && value > 0 && value < 1e9 ? std::optional(value) : std::nullopt;
}

class ExportReader {
 public:
  ExportReader(const Sheet& sheet, size_t headerIndex)
      : rows_(std::span(sheet.rows()).subspan(headerIndex + 1)),
        header_(sheet.rows()[headerIndex]),
        site_(siteOfHeader(header_)) {
    auto points = std::ranges::find_if(rows_, [&](const Row& row) {
      return lowerCase(cell(row, "student")) == "points possible";
    });
    if (points != rows_.end()) pointsRow_ = &*points;
  }

  Gradebook read(const Sheet& sheet, const std::string& wanted, Project project) {
    column_ = chooseColumn(wanted, project);
    Gradebook gradebook = {sheet, site_, std::string(header_.at(column_)), false};
    for (const Row& row : rows_) {
      gradebook.usesDecimalComma |= contains(pointsText(row), ",") && site_ != Site::Blackboard;
      Enrolment enrolment = enrolmentIn(row);
      if (&row != pointsRow_ && !enrolment.label.empty()) gradebook.enrolments.push_back(enrolment);
    }
    return gradebook;
  }

 private:
  std::string_view cell(const Row& row, std::string_view title) const {
    return row.at(columnCalled(header_, title));
  }

  bool isGradeColumn(size_t column) const {
    std::string title = lowerCase(header_.at(column));
    switch (site_) {
      case Site::Moodle: return title == "grade";
      case Site::Blackboard:
        return contains(title, "[total pts:") && !contains(title, "pts: up to");
      case Site::Brightspace: return contains(title, " points grade");
      default: break;
    }
    bool isReadOnly = pointsRow_ != nullptr && contains(pointsRow_->at(column), "read only");
    return !isReadOnly && !title.empty() &&
           !isOneOf(title,
                    {"student", "id", "sis user id", "sis login id", "integration id", "section",
                     "root account", "notes", "override score", "override grade"}) &&
           !containsAny(title, {"current score", "final score", "current grade", "final grade",
                                "current points", "final points"});
  }

  // The column is never guessed from a number such as "Project 2".
  size_t chooseColumn(const std::string& wanted, Project project) const {
    std::vector<size_t> all;
    std::vector<size_t> named;
    std::string titles;
    std::string part = wanted.empty() ? std::string(projectName(project)) : lowerCase(wanted);
    for (size_t i = 0; i < header_.cells.size(); ++i) {
      if (!isGradeColumn(i)) continue;
      std::string title = lowerCase(header_.at(i));
      if (title == part) return i;
      if (contains(title, part)) named.push_back(i);
      all.push_back(i);
      titles += "\n  " + printable(header_.at(i));
    }
    if (named.size() == 1) return named[0];
    if (all.size() == 1 && wanted.empty()) return all[0];
    if (all.empty())
      refuseGradebook(fmt::format("this {} export has no grade column", siteName(site_)));
    refuseGradebook(
        "cannot tell which column to fill in\nhelp: give --gradebook-column enough of "
        "one of these titles to tell it from the others:" +
        titles);
  }

  std::string_view pointsText(const Row& row) const {
    if (site_ == Site::Moodle) return cell(row, "maximum grade");
    if (site_ == Site::Canvas) return pointsRow_ != nullptr ? pointsRow_->at(column_) : "";
    std::string_view label = site_ == Site::Blackboard ? "Total Pts:" : "MaxPoints:";
    std::string_view title = header_.at(column_);
    size_t at = title.find(label);
    return at == std::string_view::npos ? "" : trim(title.substr(at + label.size()));
  }

  // Blackboard writes a thousand points as 1,000.
  std::optional<double> pointsPossible(const Row& row) const {
    std::string text(pointsText(row));
    size_t comma = text.find(',');
    bool groupsThousands = comma != std::string::npos && text.substr(comma + 1, 3) == "000";
    return leadingNumber(groupsThousands && site_ == Site::Blackboard ? text.erase(comma, 1)
                                                                      : text);
  }

  Enrolment enrolmentIn(const Row& row) const {
    Enrolment enrolment = {.line = row.line, .pointsPossible = pointsPossible(row)};
    if (column_ < row.cells.size()) enrolment.grade = row.cells[column_];
    readName(row, enrolment);
    for (const char* title :
         {"username", "sis login id", "sis user id", "orgdefinedid", "email address"}) {
      std::string_view login = trim(cell(row, title), "#");
      if (!login.empty()) enrolment.logins.emplace_back(login);
    }
    std::string_view id = cell(row, site_ == Site::Moodle ? "identifier" : "id");
    enrolment.id = id.substr(id.find_last_not_of("0123456789") + 1);

    enrolment.label = trim(enrolment.firstName + " " + enrolment.lastName);
    if (enrolment.label.empty())
      enrolment.label = enrolment.logins.empty() ? id : enrolment.logins[0];
    return enrolment;
  }

  void readName(const Row& row, Enrolment& enrolment) const {
    enrolment.firstName = cell(row, site_ == Site::Moodle ? "full name" : "first name");
    enrolment.lastName = cell(row, "last name");
    if (site_ != Site::Canvas) return;
    std::string_view name = cell(row, "student");
    size_t comma = name.find(',');
    enrolment.firstName = trim(name.substr(comma + 1));
    if (comma != std::string_view::npos) enrolment.lastName = name.substr(0, comma);
  }

  std::span<const Row> rows_;
  const Row& header_;
  Site site_;
  const Row* pointsRow_ = nullptr;
  size_t column_ = kNoColumn;
};

Gradebook readExport(const std::string& bytes, const std::string& column, Project project) {
  constexpr size_t kRowsBeforeHeader = 10;
  for (char separator : {',', '\t', ';'}) {
    Sheet sheet(bytes, separator);
    for (size_t i = 0; i < std::min(sheet.rows().size(), kRowsBeforeHeader); ++i) {
      if (siteOfHeader(sheet.rows()[i]) == Site::None) continue;
      if (size_t line = sheet.unclosedQuoteLine()) {
        refuseGradebook(fmt::format("the quote on line {} is never closed", line));
      }
      return ExportReader(sheet, i).read(sheet, column, project);
    }
  }
  if (bytes.starts_with("PK")) refuseGradebook("it is a workbook; export the grades as CSV");
  refuseGradebook(
      "it has none of the key columns of an export from Canvas (Student, ID), Moodle "
      "(Identifier, Grade), Blackboard (Username) or Brightspace (End-of-Line Indicator)");
}

}  // namespace

Gradebook readGradebook(const std::filesystem::path& file, const std::string& column,
                        Project project) {
  try {
    return readExport(readFile(file), column, project);
  } catch (const Failure& failure) {
    throw Failure(ExitStatus::BadInput, fmt::format("cannot use the gradebook {}: {}",
                                                    printable(file.native()), failure.what()));
  }
}

}  // namespace spl::grader
