// Which column of each site's export holds what. Titles are tried first, in several languages,
// and then the shape of the export, which is the same in all.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "grader/collect/site_names.h"
#include "grader/gradebook/numbers.h"
#include "grader/gradebook/sheet.h"

namespace spl::grader {

inline constexpr size_t kNoColumn = SIZE_MAX;

// Whether the text's name key is among `keys`, which have spaces between them.
bool isCalled(std::string_view text, std::string_view keys);

// A header and the rows below it that are not blank.
class Table {
 public:
  explicit Table(std::span<const Row> headerAndRows);

  const Row& header() const { return header_; }
  const std::vector<const Row*>& rows() const { return rows_; }
  size_t width() const { return titles_.size(); }

  // The first column with one of these titles, given as for isCalled.
  size_t column(std::string_view keys) const;
  bool has(std::string_view keys) const { return column(keys) != kNoColumn; }

  // False if there are no rows.
  bool everyCell(size_t column, const std::function<bool(std::string_view)>& test) const;
  bool anyCell(size_t column, const std::function<bool(std::string_view)>& test) const;

 private:
  const Row& header_;
  std::vector<const Row*> rows_;
  std::vector<std::string> titles_;  // name keys
};

struct GradeColumn {
  size_t index;
  std::string points;               // as written, if they are the same for every row
  size_t pointsColumn = kNoColumn;  // otherwise
  std::string objection;            // why no score may go in, such as "uses a scale"
};

struct Columns {
  Site site;
  size_t id = kNoColumn;
  size_t firstName = kNoColumn;  // or the full name
  size_t lastName = kNoColumn;   // if it is the only one: "Last, First"
  size_t team = kNoColumn;
  size_t status = kNoColumn;
  size_t canChange = kNoColumn;
  std::vector<size_t> logins;
  std::vector<GradeColumn> grades;
  const Row* pointsRow = nullptr;
  bool groupsWithCommas = false;  // the site writes 1,500 for fifteen hundred
};

// The names, logins and team, which all sites title alike.
Columns commonColumns(const Table& table, Site site);

std::optional<Columns> moodleColumns(const Table& table);

// Nothing if it is no site's export.
std::optional<Columns> findColumns(const Table& table);

bool meansYes(std::string_view word);

}  // namespace spl::grader
