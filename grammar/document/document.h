// What a command has to show, apart from the format that it is shown in. All text in it is plain.
#pragma once

#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "grammar/core/limits.h"

namespace spl::grammar {

struct Cell {
  enum class Look : uint8_t { Plain, Conflict };

  Cell(std::string content = {}, Look appearance = Look::Plain)
      : text(std::move(content)), look(appearance) {}
  Cell(const char* content) : text(content) {}

  std::string_view beforeMark() const { return std::string_view(text).substr(0, markBegin); }
  std::string_view marked() const {
    return std::string_view(text).substr(markBegin, markEnd - markBegin);
  }
  std::string_view afterMark() const { return std::string_view(text).substr(markEnd); }

  std::string text;
  uint32_t markBegin = 0;  // the bytes to single out, such as a handle
  uint32_t markEnd = 0;
  Look look = Look::Plain;
};
using Row = std::vector<Cell>;

struct Heading {
  std::string text;
};

struct Paragraph {
  std::string text;
};

// Lines to show as they are, each ended by a line feed.
struct Listing {
  std::string text;
};

// Most cells of a parse table are empty, so only the others are kept.
struct PlacedCell {
  size_t column;
  Cell cell;
};
using SparseRow = std::vector<PlacedCell>;

struct Table {
  Row header;
  std::vector<SparseRow> rows;

  Row fullRow(size_t index) const;
};

SparseRow withoutEmptyCells(Row cells);

// Only the HTML report has these: the other formats would have to run Graphviz to no purpose.
struct Picture {
  std::string svg;
};

using Block = std::variant<Heading, Paragraph, Listing, Table, Picture>;

// Refuses to grow past its limit, since traces and derivations are quadratic in the input.
class Document {
 public:
  explicit Document(const Limit& limit = limits::kOutput) : size_(limit) {}

  void heading(std::string text) { blocks_.emplace_back(Heading{charged(std::move(text))}); }
  void paragraph(std::string text) { blocks_.emplace_back(Paragraph{charged(std::move(text))}); }
  void listing(std::string text) { blocks_.emplace_back(Listing{charged(std::move(text))}); }
  void picture(std::string svg) { blocks_.emplace_back(Picture{charged(std::move(svg))}); }

  void table(Row header) { blocks_.emplace_back(Table{std::move(header)}); }

  // These add to the table begun last. A sparse row is in the order of its columns.
  void row(Row cells) { sparseRow(withoutEmptyCells(std::move(cells))); }
  void sparseRow(SparseRow cells);

  const std::vector<Block>& blocks() const { return blocks_; }

 private:
  std::string charged(std::string text) {
    size_.spend(text.size());
    return text;
  }

  std::vector<Block> blocks_;
  Budget size_;
};

std::string asText(const Document& document);
std::string asMarkdown(const Document& document);  // GitHub's dialect
std::string asLatex(const Document& document);     // a fragment that needs no package
std::string asHtml(const Document& document);      // a fragment

// Joins what `renderer` returns for each block.
template <typename Renderer>
std::string renderBlocks(const Document& document, Renderer renderer) {
  std::string text;
  for (const Block& block : document.blocks()) {
    if (!text.empty()) text += '\n';
    std::string part = std::visit(renderer, block);
    text = text.empty() ? std::move(part) : std::move(text) + part;
  }
  return text;
}

}  // namespace spl::grammar
