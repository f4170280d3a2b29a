#include "grammar/document/document.h"

#include <algorithm>

namespace spl::grammar {

Row Table::fullRow(size_t index) const {
  Row row(header.size());
  for (const auto& [column, cell] : rows[index]) row[column] = cell;
  return row;
}

SparseRow withoutEmptyCells(Row cells) {
  SparseRow sparse;
  sparse.reserve(std::ranges::count_if(cells, [](const Cell& cell) { return !cell.text.empty(); }));
  for (size_t column = 0; column < cells.size(); ++column) {
    if (!cells[column].text.empty()) sparse.push_back({column, std::move(cells[column])});
  }
  return sparse;
}

void Document::sparseRow(SparseRow cells) {
  constexpr size_t kCellFrame = 8;  // Even an empty cell takes room on the page.
  auto& table = std::get<Table>(blocks_.back());
  size_.spend(kCellFrame * table.header.size());
  for (const PlacedCell& placed : cells) size_.spend(placed.cell.text.size());
  table.rows.push_back(std::move(cells));
}

}  // namespace spl::grammar
