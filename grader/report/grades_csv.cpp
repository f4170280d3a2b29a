// grades.csv: one row a student, for a spreadsheet.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "grader/report/reports.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::grader {
namespace {

// A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first.
std::string csvCell(std::string_view text) {
  std::string cell = printable(text);
  std::string_view start = trim(cell).substr(0, 1);
  if (!start.empty() && contains("=+-@", start)) cell.insert(0, "'");
  if (cell.find_first_of(",;\"") == std::string::npos) return cell;
  return "\"" + replaceAll(cell, "\"", "\"\"") + "\"";
}

std::string csvRow(std::vector<std::string> cells) {
  std::ranges::transform(cells, cells.begin(), csvCell);
  return fmt::format("{}\r\n", fmt::join(cells, ","));
}

}  // namespace

std::string gradesCsv(const ClassResults& all) {
  std::vector<std::string> header = {"student",   "id",   "status",   "score",
                                     "max_score", "late", "attention"};
  for (const Group& group : all.suite.groups) header.push_back(group.name);
  std::string csv = csvRow(header);
  for (const Result& result : all.results) {
    std::vector<std::string> cells = {result.student.name,
                                      result.student.id,
                                      std::string(statusName(result.status)),
                                      result.score ? formatPoints(*result.score) : "",
                                      formatPoints(all.suite.rubric.maxScore),
                                      result.student.late ? "late" : "",
                                      fmt::format("{}", fmt::join(result.attention, "; "))};
    std::ranges::transform(result.groupPoints, std::back_inserter(cells), formatPoints);
    cells.resize(header.size());
    csv += csvRow(cells);
  }
  // Excel reads UTF-8 only after a byte-order mark, which other tools stumble on.
  return countCharacters(csv) == csv.size() ? csv : "\uFEFF" + csv;
}

}  // namespace spl::grader
