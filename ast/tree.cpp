#include "ast/tree.h"

#include <algorithm>
#include <charconv>

namespace spl {

// Room that is never touched costs nothing, while growing copies the nodes to fresh memory.
Tree::Tree(const SourceFile& source) : source_(&source) {
  constexpr size_t kMostReserved = size_t{1} << 24;
  nodes_.reserve(std::min(source.text().size() / 2, kMostReserved));
}

void Tree::addNumber(SourceRange digits) {
  constexpr size_t kDigitsThatAlwaysFit = 18;
  std::string_view text = source_->text(digits);
  int64_t value = 0;
  if (text.size() <= kDigitsThatAlwaysFit) {
    for (char digit : text) value = 10 * value + (digit - '0');
  } else if (std::from_chars(text.data(), text.data() + text.size(), value).ec != std::errc()) {
    return add(Node{NodeKind::Number, kOutOfRange, digits.begin});
  }
  add(makeNumber(value, digits.begin));
}

Node Tree::makeNumber(int64_t value, uint32_t offset) {
  if (value >= 0 && value < kFirstLarge) {
    return Node{NodeKind::Number, static_cast<uint32_t>(value), offset};
  }
  largeNumbers_.push_back(value);
  return Node{NodeKind::Number, static_cast<uint32_t>(kFirstLarge + largeNumbers_.size() - 1),
              offset};
}

void Tree::dropUnfinishedStatement() {
  while (!nodes_.empty() && !isStatement(nodes_.back().kind)) nodes_.pop_back();
}

SourceRange Tree::rangeOf(const Node& node) const {
  size_t length = isNamed(node.kind) ? nameOf(node).size() : 1;
  if (node.kind == NodeKind::Number) length = digitsOf(node).size();
  return {node.offset, node.offset + static_cast<uint32_t>(length)};
}

std::string_view Tree::digitsOf(const Node& node) const {
  std::string_view rest = source_->text().substr(node.offset);
  return rest.substr(0, rest.find_first_not_of("0123456789"));
}

}  // namespace spl
