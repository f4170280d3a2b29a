#include "ast/tree.h"

#include <algorithm>
#include <charconv>

namespace spl {

// Room that is never touched costs nothing, while growing copies the nodes to fresh memory.
Tree::Tree(const SourceFile& source) : source_(&source) {
  constexpr size_t kMostReserved = size_t{1} << 24;
  nodes_.reserve(std::min(source.text().size() / 2, kMostReserved));
}

void Tree::addNamed(NodeKind kind, SourceRange name) {
  nodes_.push_back({kind, name.begin, indexOf(names_.intern(source_->text(name)))});
}

void Tree::addNumber(SourceRange digits) {
  std::string_view text = source_->text(digits);
  int64_t value = 0;
  std::errc problem = std::from_chars(text.data(), text.data() + text.size(), value).ec;
  auto payload = static_cast<uint32_t>(value);
  if (problem == std::errc::result_out_of_range) {
    payload = kOutOfRange;
  } else if (value >= kFirstLarge) {
    payload = kFirstLarge + largeNumbers_.size();
    largeNumbers_.push_back(value);
  }
  nodes_.push_back({NodeKind::Number, digits.begin, payload});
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
