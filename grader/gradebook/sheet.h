// A CSV file that remembers where each cell is, so that some can be changed and no other byte.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "support/encoding.h"

namespace spl::grader {

struct Cell {
  std::string value;  // in UTF-8, without quotes or blanks around it
  size_t begin = 0;
  size_t end = 0;
};

struct Row {
  size_t line;
  std::vector<Cell> cells;

  // Empty if the row has no such column.
  std::string_view at(size_t column) const {
    return column < cells.size() ? std::string_view(cells[column].value) : "";
  }
};

class Sheet {
 public:
  Sheet(std::string_view bytes, char separator);

  const std::vector<Row>& rows() const { return rows_; }
  char separator() const { return separator_; }

  // If not, the cells were read as Windows-1252.
  bool isUnicode() const { return isValidUtf8(text_); }

  // The line on which a quote opens and is never closed, or 0.
  size_t unclosedQuoteLine() const { return unclosedQuoteLine_; }

  // `values` are by the cell's offset. A cell that was quoted stays so.
  std::string bytesWith(const std::map<size_t, std::string>& values) const;

 private:
  Cell readCell(size_t& offset, size_t& line);

  TextFormat format_;
  std::string text_;
  char separator_;
  std::vector<Row> rows_;
  size_t unclosedQuoteLine_ = 0;
};

}  // namespace spl::grader
