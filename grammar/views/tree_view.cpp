#include "grammar/views/tree_view.h"

namespace spl::grammar {
namespace {

Cell formCell(const SymbolTable& symbols, SymbolSpan form, size_t at, size_t length) {
  Cell cell = "⇒ " + symbols.labels(form.first(at)) + (at > 0 ? " " : "");
  cell.markBegin = cell.text.size();
  cell.text += symbols.labelsOrEpsilon(form.subspan(at, length));
  cell.markEnd = cell.text.size();
  if (at + length < form.size()) cell.text += " " + symbols.labels(form.subspan(at + length));
  return cell;
}

}  // namespace

void showTreeAsText(const Grammar& grammar, const ParseTree& tree, Document& document) {
  struct Pending {
    int node;
    size_t indent;  // how much of `rails` leads to it
    bool isLast;
  };
  std::string text;
  std::string rails;
  for (std::vector<Pending> pending = {{0, 0, true}}; !pending.empty();) {
    auto [index, indent, isLast] = pending.back();
    pending.pop_back();
    const ParseTree::Node& node = tree.nodes()[index];
    rails.resize(indent);
    if (index != 0) {
      text.append(rails).append(isLast ? "└─ " : "├─ ");
      rails += isLast ? "   " : "│  ";
    }
    text.append(grammar.label(node.symbol)).append("\n");
    if (node.production != ParseTree::kLeaf && node.childCount == 0) {
      text += fmt::format("{}└─ {}\n", rails, kEpsilon);
    }
    for (int child : std::views::reverse(node.children())) {
      pending.push_back({child, rails.size(), child == node.children().back()});
    }
    enforce(limits::kOutput, text.size());
  }
  document.listing(std::move(text));
}

void showDerivation(const Grammar& grammar, const ParseTree& tree, Side side, Document& document) {
  document.table({side == Side::Leftmost ? "Leftmost" : "Rightmost, with handles", "By"});
  document.row({grammar.label(grammar.start()), ""});
  forEachForm(
      grammar, tree.derivation(side), side, [&](const Symbols& form, size_t at, int production) {
        document.row({formCell(grammar.symbols(), form, at, grammar.right(production).size()),
                      grammar.productionText(production)});
      });
}

}  // namespace spl::grammar
