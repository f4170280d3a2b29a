// Cuts a table into pieces that fit on a printed page.
#pragma once

#include <vector>

#include "grammar/document/document.h"

namespace spl::grammar {

// Widths are in hundredths of an em. A line of LaTeX's article class has 33 em or more.
inline constexpr size_t kPageWidth = 3200;
inline constexpr size_t kColumnPadding = 40;  // on each side

struct TablePiece {
  std::vector<Row> header;
  std::vector<Row> lines;
};

// Long cells go on over more lines. If that is not enough, the columns are shared out among several
// pieces, which all have the first.
std::vector<TablePiece> fitToPages(const Table& table);

}  // namespace spl::grammar
