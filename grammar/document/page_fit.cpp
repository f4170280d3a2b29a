#include "grammar/document/page_fit.h"

#include <algorithm>
#include <numeric>

#include "support/text.h"
#include "support/unicode.h"

namespace spl::grammar {
namespace {

constexpr size_t kLinesPerPage = 34;  // what fits below a heading at 12 points
constexpr size_t kMostColumnsOfProse = 6;

// At least as wide as in Computer Modern.
size_t printedWidth(char32_t character) {
  if (character >= 0x80 || contains(U"MW", character)) return 105;
  if (contains(U" fijlrt.,:;!'()[]|I", character)) return 40;
  if (contains(U"m%", character)) return 85;
  if ((character >= 'A' && character <= 'Z') || contains(U"w#&+<=>@", character)) return 80;
  return contains(U"bdhnpqu", character) ? 57 : 53;
}

size_t printedWidth(const Cell& cell, std::string_view text) {
  size_t width = 0;
  for (; !text.empty(); text.remove_prefix(firstCharacter(text).length))
    width += printedWidth(firstCharacter(text).value);
  return cell.look == Cell::Look::Conflict ? width + width / 5 : width;  // for bold
}

// The bytes that fit, up to a blank if there is one.
size_t lineLength(const Cell& cell, std::string_view text, size_t width) {
  size_t end = 0;
  for (size_t used = 0; end < text.size();) {
    size_t length = firstCharacter(text.substr(end)).length;
    used += printedWidth(cell, text.substr(end, length));
    if (used > width && end > 0) break;
    end += length;
  }
  size_t blank = text.rfind(' ', end);
  return end == text.size() || blank == std::string_view::npos || blank == 0 ? end : blank;
}

std::vector<Cell> wrapped(const Cell& cell, size_t width) {
  std::vector<Cell> lines;
  std::string_view text = cell.text;
  for (size_t at = 0; at < text.size();
       at = std::min(text.find_first_not_of(' ', at), text.size())) {
    size_t end = at + lineLength(cell, text.substr(at), width);
    Cell& line = lines.emplace_back(std::string(text.substr(at, end - at)), cell.look);
    line.markBegin = static_cast<uint32_t>(std::clamp<size_t>(cell.markBegin, at, end) - at);
    line.markEnd = static_cast<uint32_t>(std::clamp<size_t>(cell.markEnd, at, end) - at);
    at = end;
  }
  return lines;
}

std::vector<size_t> columnWidths(const Table& table) {
  std::vector<size_t> widths;
  for (const Cell& cell : table.header) widths.push_back(printedWidth(cell, cell.text));
  for (const SparseRow& row : table.rows) {
    for (const auto& [column, cell] : row)
      widths[column] = std::max(widths[column], printedWidth(cell, cell.text));
  }
  auto totalWithin = [&](size_t most) {
    return std::accumulate(widths.begin(), widths.end(), size_t{0}, [&](size_t sum, size_t width) {
      return sum + std::min(width, most) + 2 * kColumnPadding;
    });
  };
  size_t least = widths.size() > kMostColumnsOfProse ? kPageWidth / 3 : kPageWidth / 10;
  size_t most = kPageWidth;
  while (most > least && totalWithin(most) > kPageWidth) most -= kColumnPadding;
  for (size_t& width : widths) width = std::min(width, most);
  return widths;
}

// The first column, and those from `begin` up to `end`.
struct Band {
  size_t begin;
  size_t end;

  std::vector<Row> linesOf(const SparseRow& row, const std::vector<size_t>& widths) const {
    std::vector<Row> lines(1, Row(1 + end - begin));
    for (const auto& [column, cell] : row) {
      if (column != 0 && (column < begin || column >= end)) continue;
      std::vector<Cell> parts = wrapped(cell, widths[column]);
      lines.resize(std::max(lines.size(), parts.size()), Row(1 + end - begin));
      for (size_t i = 0; i < parts.size(); ++i)
        lines[i][column == 0 ? 0 : 1 + column - begin] = std::move(parts[i]);
    }
    return lines;
  }
};

Band bandFrom(size_t begin, const std::vector<size_t>& widths) {
  Band band = {begin, begin};
  for (size_t used = widths[0] + 2 * kColumnPadding; band.end < widths.size(); ++band.end) {
    used += widths[band.end] + 2 * kColumnPadding;
    if (used > kPageWidth && band.end > begin) break;
  }
  return band;
}

}  // namespace

std::vector<TablePiece> fitToPages(const Table& table) {
  std::vector<size_t> widths = columnWidths(table);
  std::vector<TablePiece> pieces;
  Band band = {1, 1};
  do {
    band = bandFrom(band.end, widths);
    std::vector<Row> header = band.linesOf(withoutEmptyCells(table.header), widths);
    pieces.push_back({header});
    for (const SparseRow& row : table.rows) {
      for (Row& line : band.linesOf(row, widths)) {
        if (pieces.back().lines.size() + header.size() >= kLinesPerPage &&
            !pieces.back().lines.empty())
          pieces.push_back({header});
        pieces.back().lines.push_back(std::move(line));
      }
    }
  } while (band.end < widths.size());
  return pieces;
}

}  // namespace spl::grammar
