#include "grammar/document/document.h"

namespace spl::grammar {
namespace {

// Also $ for GitHub's mathematics, and : and @ for its emoji, links and mentions.
std::string escapeMarkdown(std::string_view text) {
  constexpr std::string_view kActive = "\\`*_[]<&|~$#:@";
  std::string escaped;
  for (char byte : text) {
    if (kActive.find(byte) != std::string_view::npos) escaped += '\\';
    escaped += byte;
  }
  return escaped;
}

std::string markdownRow(const Row& row) {
  std::string line = "|";
  for (const Cell& cell : row) {
    std::string text = escapeMarkdown(cell.beforeMark());
    // Asterisks for bold would not work beside punctuation, and a grammar is full of it.
    if (!cell.marked().empty()) text += "<ins>" + escapeMarkdown(cell.marked()) + "</ins>";
    text += escapeMarkdown(cell.afterMark());
    line += cell.look == Cell::Look::Conflict ? " <b>" + text + "</b> |" : " " + text + " |";
  }
  return line + "\n";
}

struct MarkdownBlocks {
  std::string operator()(const Heading& heading) const {
    return "## " + escapeMarkdown(heading.text) + "\n";
  }

  // A paragraph always begins with our own words, so it cannot be taken for a list or a quotation.
  std::string operator()(const Paragraph& paragraph) const {
    return escapeMarkdown(paragraph.text) + "\n";
  }

  std::string operator()(const Listing& listing) const {
    std::string fence = "```";
    while (listing.text.find(fence) != std::string::npos) fence += '`';
    return fence + "\n" + listing.text + fence + "\n";
  }

  std::string operator()(const Table& table) const {
    std::string text = markdownRow(table.header) + markdownRow(Row(table.header.size(), "---"));
    for (size_t i = 0; i < table.rows.size(); ++i) text += markdownRow(table.fullRow(i));
    return text;
  }

  std::string operator()(const Picture& /*picture*/) const { return ""; }
};

}  // namespace

std::string asMarkdown(const Document& document) {
  return renderBlocks(document, MarkdownBlocks());
}

}  // namespace spl::grammar
