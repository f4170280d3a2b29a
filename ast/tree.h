// The abstract syntax tree, stored flat in post-order: children come before their parent.
//
//   x := a + 2;      Variable a, Number 2, Add, Assign x
//   read(a, b);      ReadItem a, ReadItem b, Read
//   write(a, 1);     Variable a, WriteItem, Number 1, WriteItem, Write
//
// That is also the order of execution, so every pass is one loop with a stack of values, and a
// million-term expression needs no deep recursion.
#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "ast/names.h"
#include "support/large_vector.h"
#include "support/source_file.h"

namespace spl {

enum class NodeKind : uint32_t {
  Number,
  Variable,
  Add,
  Subtract,
  Multiply,
  Divide,
  ReadItem,
  WriteItem,
  Assign,
  Read,
  Write,
};

constexpr bool isStatement(NodeKind kind) { return kind >= NodeKind::Assign; }
constexpr bool setsVariable(NodeKind kind) {
  return kind == NodeKind::Assign || kind == NodeKind::ReadItem;
}
constexpr bool isNamed(NodeKind kind) { return kind == NodeKind::Variable || setsVariable(kind); }

struct Node {
  NodeKind kind : 4;
  uint32_t payload : 28;  // read through variable() or Tree::valueOf()
  uint32_t offset;        // where its token starts: the number, name, operator or keyword

  // For Variable, ReadItem and Assign.
  VariableId variable() const { return VariableId{payload}; }
};
static_assert(sizeof(Node) == 8);

class Tree {
 public:
  // The source must outlive the tree.
  explicit Tree(const SourceFile& source);

  void add(NodeKind kind, SourceRange token) { add(Node{kind, 0, token.begin}); }
  void addNamed(NodeKind kind, SourceRange name) {
    add(Node{kind, indexOf(names_.intern(source_->text(name))), name.begin});
  }
  void addNumber(SourceRange digits);

  // For a pass that rewrites the tree: a Number that is not in the source, and the new nodes.
  Node makeNumber(int64_t value, uint32_t offset);
  void setNodes(LargeVector<Node> nodes) { nodes_ = std::move(nodes); }

  // For the last pass. The names and the numbers stay.
  LargeVector<Node> takeNodes() { return std::exchange(nodes_, {}); }

  // Drops the nodes of a statement that was left unfinished.
  void dropUnfinishedStatement();

  const SourceFile& source() const { return *source_; }
  std::span<const Node> nodes() const { return nodes_; }
  const NameTable& names() const { return names_; }

  Position positionOf(const Node& node) const { return source_->positionOf(node.offset); }
  SourceRange rangeOf(const Node& node) const;  // of a number, name or operator
  std::string_view nameOf(const Node& node) const { return names_[node.variable()]; }

  // For a Number: its digits as typed, whether it is a 64-bit integer, and if so its value.
  std::string_view digitsOf(const Node& node) const;
  static bool isInRange(const Node& node) { return node.payload != kOutOfRange; }
  int64_t valueOf(const Node& node) const {
    return node.payload < kFirstLarge ? node.payload : largeNumbers_[node.payload - kFirstLarge];
  }

 private:
  // A Number's payload is its value if that is small, or else refers to largeNumbers_.
  static constexpr uint32_t kFirstLarge = uint32_t{1} << 27;
  static constexpr uint32_t kOutOfRange = 2 * kFirstLarge - 1;

  void add(Node node) { nodes_.push_back(node); }

  const SourceFile* source_;
  LargeVector<Node> nodes_;
  std::vector<int64_t> largeNumbers_;
  NameTable names_;
};

}  // namespace spl
