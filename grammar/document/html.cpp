#include "grammar/document/document.h"
#include "support/escape.h"

namespace spl::grammar {
namespace {

std::string htmlRow(const Row& row, std::string_view tag) {
  std::string html = "<tr>";
  for (const Cell& cell : row) {
    html +=
        fmt::format("<{}{}>", tag, cell.look == Cell::Look::Conflict ? " class=\"conflict\"" : "");
    html += escapeHtml(cell.beforeMark());
    if (!cell.marked().empty()) html += "<mark>" + escapeHtml(cell.marked()) + "</mark>";
    html += fmt::format("{}</{}>", escapeHtml(cell.afterMark()), tag);
  }
  return html + "</tr>\n";
}

struct HtmlBlocks {
  std::string operator()(const Heading& heading) const {
    return "<h3>" + escapeHtml(heading.text) + "</h3>";
  }
  std::string operator()(const Paragraph& paragraph) const {
    return "<p>" + escapeHtml(paragraph.text) + "</p>";
  }
  std::string operator()(const Listing& listing) const {
    return "<pre>" + escapeHtml(listing.text) + "</pre>";
  }
  std::string operator()(const Picture& picture) const {
    return "<figure>" + picture.svg + "</figure>";
  }
  std::string operator()(const Table& table) const {
    std::string html =
        "<div class=\"table\"><table>\n<thead>" + htmlRow(table.header, "th") + "</thead><tbody>\n";
    for (size_t i = 0; i < table.rows.size(); ++i) html += htmlRow(table.fullRow(i), "td");
    return html + "</tbody></table></div>";
  }
};

}  // namespace

std::string asHtml(const Document& document) { return renderBlocks(document, HtmlBlocks()); }

}  // namespace spl::grammar
