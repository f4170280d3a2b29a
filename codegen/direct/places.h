// The tables by which the runtime finds the position of a failure. runtime/direct/image.h has their
// format. They take about a byte for each operation, and the running code never touches them.
#pragma once

#include <vector>

#include "ast/tree.h"
#include "codegen/direct/bytes.h"
#include "runtime/direct/image.h"

namespace spl::direct {

class Table {
 public:
  void add(uint32_t number) {
    constexpr size_t kLongestNumber = 5;
    char* at = bytes_.roomFor(kLongestNumber);
    for (; number >= 0x80; number >>= 7) at = put<uint8_t>(at, number | 0x80);
    bytes_.endAt(put<uint8_t>(at, number));
  }

  void addPlace(const Node& node) {
    auto step = static_cast<int32_t>(node.offset - offset_);
    add(step < 0 ? -2 * step - 1 : 2 * step);
    offset_ = node.offset;
  }

  std::string_view view() const { return bytes_.view(); }

 private:
  Bytes bytes_;
  uint32_t offset_ = 0;
};

class Places {
 public:
  explicit Places(const Tree& tree);

  void addCheck(const Node& node) { checks_.addPlace(node); }
  void addDivision(const Node& node) { divisions_.addPlace(node); }
  void addWrite(const Node& node) { writes_.addPlace(node); }
  void addRead(const Node& node);

  // Appends the tables to a file whose first byte has the address `origin`, and notes where.
  void appendTo(Bytes& file, runtime::Address origin, runtime::Program& program) const;

 private:
  void addString(std::string_view text);

  const Tree& tree_;
  Bytes strings_;
  std::vector<uint32_t> nameOffsets_;  // by variable; 0 until it is read
  Table lines_;
  Table checks_;
  Table divisions_;
  Table reads_;
  Table readNames_;
  Table writes_;
};

}  // namespace spl::direct
