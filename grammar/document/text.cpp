// Aligned text for a terminal.
#include <algorithm>

#include "grammar/document/document.h"
#include "support/unicode.h"

namespace spl::grammar {
namespace {

constexpr size_t kColumnGap = 2;

// Looking a character's width up is slow, and nearly all are ASCII.
size_t cellWidth(const Cell& cell) {
  size_t width = cell.marked().empty() ? 0 : 2;
  for (std::string_view rest = cell.text; !rest.empty();) {
    size_t ascii =
        std::ranges::find_if(rest, [](unsigned char byte) { return byte >= 0x80; }) - rest.begin();
    if (ascii == rest.size()) return width + ascii;
    Character character = firstCharacter(rest.substr(ascii));
    width += ascii + displayWidth(character.value);
    rest.remove_prefix(ascii + character.length);
  }
  return width;
}

// Padding is written only before more text, so no line ends in blanks.
void appendAligned(const SparseRow& row, const std::vector<size_t>& starts, std::string& text) {
  size_t position = 0;
  for (const auto& [column, cell] : row) {
    text.append(starts[column] - position, ' ');
    if (cell.marked().empty()) {
      text += cell.text;
    } else {
      text += fmt::format("{}«{}»{}", cell.beforeMark(), cell.marked(), cell.afterMark());
    }
    if (column != row.back().column) position = starts[column] + cellWidth(cell);
  }
  text += '\n';
}

struct TextBlocks {
  std::string operator()(const Heading& heading) const {
    return heading.text + "\n" + std::string(displayWidth(heading.text), '=') + "\n";
  }
  std::string operator()(const Paragraph& paragraph) const { return paragraph.text + "\n"; }
  std::string operator()(const Listing& listing) const { return listing.text; }
  std::string operator()(const Picture& /*picture*/) const { return ""; }

  std::string operator()(const Table& table) const {
    std::vector<size_t> widths;
    for (const Cell& cell : table.header) widths.push_back(cellWidth(cell));
    for (const SparseRow& row : table.rows) {
      for (const auto& [column, cell] : row)
        widths[column] = std::max(widths[column], cellWidth(cell));
    }
    Row rule;
    std::vector<size_t> starts = {0};
    for (size_t width : widths) {
      rule.emplace_back(std::string(width, '-'));
      starts.push_back(starts.back() + width + kColumnGap);
    }
    size_t area = starts.back() * (table.rows.size() + 2);
    std::string text;
    text.reserve(std::min(area, limits::kOutput.most));
    appendAligned(withoutEmptyCells(table.header), starts, text);
    appendAligned(withoutEmptyCells(rule), starts, text);
    for (const SparseRow& row : table.rows) {
      appendAligned(row, starts, text);
      enforce(limits::kOutput, text.size());
    }
    return text;
  }
};

}  // namespace

std::string asText(const Document& document) { return renderBlocks(document, TextBlocks()); }

}  // namespace spl::grammar
