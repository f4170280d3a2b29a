// Names and numbers hold only letters, digits and underscores, so nothing here needs escaping.
#include "ast/print.h"

#include <fmt/format.h>

#include <array>

#include "ast/walk.h"

namespace spl {
namespace {

std::string_view kindName(NodeKind kind) {
  constexpr std::array kNames = {"number",   "variable", "add",    "subtract", "multiply", "divide",
                                 "variable", "",         "assign", "read",     "write"};
  return kNames[static_cast<size_t>(kind)];
}

bool isLeaf(NodeKind kind) {
  return kind == NodeKind::Number || kind == NodeKind::Variable || kind == NodeKind::ReadItem;
}

std::string labelOf(const Tree& tree, const Node& node) {
  std::string_view kind = kindName(node.kind);
  if (node.kind == NodeKind::Number) return fmt::format("{} {}", kind, tree.digitsOf(node));
  return isNamed(node.kind) ? fmt::format("{} {}", kind, tree.nameOf(node)) : std::string(kind);
}

class TreePrinter : public TreeVisitor {
 public:
  TreePrinter(const Tree& printed, BufferedOutput& output) : tree(printed), out(output) {}

  void print(std::string_view opening, std::string_view closing) {
    out << opening;
    walkTopDown(tree, *this);
    out << closing;
  }

 protected:
  ~TreePrinter() = default;

  const Tree& tree;
  BufferedOutput& out;
};

class TextPrinter final : public TreePrinter {
 public:
  using TreePrinter::TreePrinter;

  void enter(const Visit& visit) override {
    for (std::string_view margin : margins_) out << margin;
    if (visit.depth >= kMaxDrawnDepth) out << fmt::format("[depth {}] ", visit.depth + 1);
    auto [line, column] = tree.positionOf(visit.node);
    out << fmt::format("{}{} <{}:{}>\n", visit.isLastChild ? "└─ " : "├─ ",
                       labelOf(tree, visit.node), line, column);
    if (visit.depth < kMaxDrawnDepth) margins_.emplace_back(visit.isLastChild ? "   " : "│  ");
  }

  void leave(const Visit& visit) override {
    if (visit.depth < kMaxDrawnDepth) margins_.pop_back();
  }

 private:
  // Indenting without a limit would make the output for a long sum quadratic.
  static constexpr size_t kMaxDrawnDepth = 24;
  std::vector<std::string_view> margins_;
};

// Written as it goes: a JSON library would build the document first and recurse to print it.
class JsonPrinter final : public TreePrinter {
 public:
  using TreePrinter::TreePrinter;

  void enter(const Visit& visit) override {
    const Node& node = visit.node;
    auto [line, column] = tree.positionOf(node);
    out << (visit.isFirstChild ? "" : ",") << (visit.depth == 0 ? "\n" : "")
        << fmt::format(R"({{"kind":"{}","line":{},"column":{})", kindName(node.kind), line, column);
    if (isNamed(node.kind)) out << R"(,"name":")" << tree.nameOf(node) << "\"";
    if (node.kind == NodeKind::Number) out << R"(,"text":")" << tree.digitsOf(node) << "\"";
    if (!isLeaf(node.kind)) out << R"(,"children":[)";
  }

  void leave(const Visit& visit) override { out << (isLeaf(visit.node.kind) ? "}" : "]}"); }
};

class DotPrinter final : public TreePrinter {
 public:
  using TreePrinter::TreePrinter;

  void enter(const Visit& visit) override {
    out << fmt::format("  n{0} [label=\"{1}\"{2}];\n  n{3} -> n{0};\n", visit.id,
                       labelOf(tree, visit.node),
                       isLeaf(visit.node.kind) ? ", fillcolor=white" : "", visit.parent);
  }
};

constexpr std::string_view kDotOpening = R"(digraph program {
  ordering=out;
  node [shape=box, style="rounded,filled", fillcolor="#dbe9f6", fontname=Helvetica];
  n0 [label="program"];
)";

}  // namespace

void printTree(const Tree& tree, TreeFormat format, BufferedOutput& out) {
  switch (format) {
    case TreeFormat::Text: return TextPrinter(tree, out).print("program\n", "");
    case TreeFormat::Json:
      return JsonPrinter(tree, out).print(R"({"kind":"program","children":[)", "\n]}\n");
    case TreeFormat::Dot: return DotPrinter(tree, out).print(kDotOpening, "}\n");
  }
}

}  // namespace spl
