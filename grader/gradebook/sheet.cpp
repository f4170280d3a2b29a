#include "grader/gradebook/sheet.h"

#include "support/text.h"

namespace spl::grader {

Sheet::Sheet(std::string_view bytes, char separator)
    : format_(detectFormat(bytes)), separator_(separator) {
  std::string storage;
  text_ = decode(bytes, format_, storage);
  size_t line = 1;
  for (size_t offset = 0; offset < text_.size(); ++line) {
    Row row = {line};
    do {
      row.cells.push_back(readCell(offset, line));
    } while (text_[offset++] == separator_);
    if (text_.compare(offset - 1, 2, "\r\n") == 0) ++offset;
    rows_.push_back(std::move(row));
  }
}

// Leaves `offset` at the separator or line end after the cell.
Cell Sheet::readCell(size_t& offset, size_t& line) {
  size_t begin = offset;
  size_t firstLine = line;
  bool isQuoted = text_[std::min(text_.find_first_not_of(' ', offset), text_.size())] == '"';
  bool inQuotes = false;
  std::string value;
  for (; offset < text_.size(); ++offset) {
    char c = text_[offset];
    if (!inQuotes && (c == separator_ || c == '\n' || c == '\r')) break;
    line += c == '\n';
    if (c != '"' || !isQuoted) {
      value += c;
    } else if (inQuotes && text_[offset + 1] == '"') {
      value += text_[++offset];
    } else {
      inQuotes = !inQuotes;
    }
  }
  if (inQuotes) unclosedQuoteLine_ = firstLine;
  value = replaceAll(toUtf8(value, CodePage::Windows1252), "\u00A0", " ");
  return {std::string(trim(value)), begin, offset};
}

std::string Sheet::bytesWith(const std::map<size_t, std::string>& values) const {
  std::string text;
  size_t copied = 0;
  for (const Row& row : rows_) {
    for (const Cell& cell : row.cells) {
      auto found = values.find(cell.begin);
      if (found == values.end()) continue;
      bool quoted = text_[cell.begin] == '"' || contains(found->second, {&separator_, 1});
      text.append(text_, copied, cell.begin - copied);
      text += quoted ? "\"" + found->second + "\"" : found->second;
      copied = cell.end;
    }
  }
  return encode(text.append(text_, copied), format_);
}

}  // namespace spl::grader
