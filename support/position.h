// From byte offsets to the lines and columns that people and editors use.
#pragma once

#include <cstdint>

#include "support/source_file.h"

namespace spl {

// Both count from 1, and columns count characters. LF, CRLF and CR each end a line.
struct Position {
  uint32_t line = 1;
  uint32_t column = 1;

  bool operator==(const Position&) const = default;
};

// Walks from the previous query to the next, so a series of nearby queries takes linear time and
// a file without errors never pays for a table of lines.
class Locator {
 public:
  explicit Locator(const SourceFile& source) : source_(source) {}

  Position locate(uint32_t offset);

 private:
  bool endsLine(uint32_t offset) const;
  void retreatTo(uint32_t offset);

  const SourceFile& source_;
  uint32_t offset_ = 0;
  Position position_;
};

// The line that holds `offset`, without its line end.
SourceRange lineAround(const SourceFile& source, uint32_t offset);

}  // namespace spl
