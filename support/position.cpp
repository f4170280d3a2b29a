#include "support/position.h"

namespace spl {
namespace {

constexpr uint32_t kMarkSpacing = 64;

}  // namespace

PositionIndex::PositionIndex(std::string_view text, Encoding encoding)
    : text_(text), encoding_(encoding), marks_(text.size() / kMarkSpacing + 1) {
  for (uint32_t i = 1; i < marks_.size(); ++i) marks_[i] = advance(marks_[i - 1], i * kMarkSpacing);
}

Position PositionIndex::at(uint32_t offset) const {
  return advance(marks_[offset / kMarkSpacing], offset).position;
}

// Nearly all text is ASCII with LF line ends, for which this loop has no branches.
PositionIndex::Mark PositionIndex::advance(Mark mark, uint32_t offset) const {
  if (offset <= mark.offset) return mark;
  std::string_view span = text_.substr(mark.offset, offset - mark.offset);
  uint8_t lineFeeds = 0;
  uint8_t unusual = 0;
  for (char byte : span) {
    lineFeeds += byte == '\n';
    unusual |= (byte & 0x80) | (byte == '\r');
  }
  if (unusual != 0) return advanceByCharacters(mark, offset);
  size_t column =
      lineFeeds == 0 ? mark.position.column + span.size() : span.size() - span.rfind('\n');
  return {offset, {mark.position.line + lineFeeds, static_cast<uint32_t>(column)}};
}

PositionIndex::Mark PositionIndex::advanceByCharacters(Mark mark, uint32_t offset) const {
  while (mark.offset < offset) {
    const char* at = text_.data() + mark.offset;
    bool endsLine = at[0] == '\n' || (at[0] == '\r' && at[1] != '\n');
    mark.position = endsLine ? Position{mark.position.line + 1, 1}
                             : Position{mark.position.line, mark.position.column + 1};
    bool isAscii = (at[0] & 0x80) == 0;
    mark.offset += isAscii ? 1 : firstDecodedCharacter(text_.substr(mark.offset), encoding_).length;
  }
  return mark;
}

}  // namespace spl
