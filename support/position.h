// From byte offsets to the lines and columns that people and editors use.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "support/encoding.h"

namespace spl {

// Both count from 1, and columns count characters. LF, CRLF and CR each end a line.
struct Position {
  uint32_t line = 1;
  uint32_t column = 1;

  bool operator==(const Position&) const = default;
};

// Notes the position of every 64th byte, so a look-up takes constant time however long lines are.
class PositionIndex {
 public:
  // A zero byte must follow `text`.
  PositionIndex(std::string_view text, Encoding encoding);

  Position at(uint32_t offset) const;

 private:
  struct Mark {
    uint32_t offset = 0;
    Position position;
  };

  Mark advance(Mark mark, uint32_t offset) const;
  Mark advanceByCharacters(Mark mark, uint32_t offset) const;

  std::string_view text_;
  Encoding encoding_;
  std::vector<Mark> marks_;
};

}  // namespace spl
