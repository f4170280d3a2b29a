#include "support/position.h"

namespace spl {

Position Locator::locate(uint32_t offset) {
  if (offset < offset_) retreatTo(offset);
  std::string_view text = source_.text();
  while (offset_ < offset) {
    position_ = endsLine(offset_) ? Position{position_.line + 1, 1}
                                  : Position{position_.line, position_.column + 1};
    bool isAscii = static_cast<unsigned char>(text[offset_]) < 0x80;
    offset_ += isAscii ? 1 : source_.characterAt(offset_).length;
  }
  return position_;
}

bool Locator::endsLine(uint32_t offset) const {
  const char* at = source_.text().data() + offset;
  return at[0] == '\n' || (at[0] == '\r' && at[1] != '\n');
}

// Steps back over ASCII within a line. Anywhere else, goes to the start of the line of `offset`.
void Locator::retreatTo(uint32_t offset) {
  std::string_view text = source_.text();
  while (offset_ > offset && static_cast<signed char>(text[offset_ - 1]) > '\r') {
    --offset_;
    --position_.column;
  }
  if (offset_ == offset) return;
  while (offset_ > offset) position_.line -= endsLine(--offset_);
  while (offset_ > 0 && !endsLine(offset_ - 1)) --offset_;
  position_.column = 1;
}

SourceRange lineAround(const SourceFile& source, uint32_t offset) {
  std::string_view text = source.text();
  auto isLineEnd = [&](uint32_t at) { return text[at] == '\n' || text[at] == '\r'; };
  SourceRange line = {offset, offset};
  while (line.begin > 0 && !isLineEnd(line.begin - 1)) --line.begin;
  while (line.end < text.size() && !isLineEnd(line.end)) ++line.end;
  return line;
}

}  // namespace spl
