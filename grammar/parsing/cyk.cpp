// The Cocke-Younger-Kasami algorithm, on the grammar's Chomsky normal form.
#include "grammar/parsing/parse.h"
#include "grammar/transform/transform.h"

namespace spl::grammar {
namespace {

class CykParser {
 public:
  CykParser(const Grammar& normalForm, SymbolSpan tokens)
      : grammar_(normalForm),
        tokens_(tokens),
        derives_((tokens.size() + 1) * (tokens.size() + 1) * normalForm.symbols().size()) {}

  std::vector<std::vector<Symbols>> fillChart() {
    std::vector<std::vector<Symbols>> cells(tokens_.size());
    for (size_t length = 1; length <= tokens_.size(); ++length) {
      for (size_t begin = 0; begin + length <= tokens_.size(); ++begin) {
        cells[length - 1].push_back(fillCell(begin, length));
      }
    }
    return cells;
  }

  std::optional<ParseTree> tree() const {
    Derivation derivation;
    for (std::vector<Span> pending = {{grammar_.start(), 0, tokens_.size()}}; !pending.empty();) {
      Span span = pending.back();
      pending.pop_back();
      std::optional<Split> split = findSplit(span);
      if (!split) return std::nullopt;
      derivation.push_back(split->production);
      const Symbols& right = grammar_.right(split->production);
      if (right.size() < 2) continue;
      pending.push_back({right[1], span.begin + split->length, span.length - split->length});
      pending.push_back({right[0], span.begin, split->length});
    }
    return ParseTree(grammar_, derivation, Side::Leftmost);
  }

 private:
  struct Span {
    Symbol symbol;
    size_t begin;
    size_t length;
  };
  struct Split {
    int production;
    size_t length;  // of the first half
  };

  size_t bitOf(Span span) const {
    return (span.symbol * (tokens_.size() + 1) + span.begin) * (tokens_.size() + 1) + span.length;
  }

  Symbols fillCell(size_t begin, size_t length) {
    Symbols cell;
    for (Symbol nonterminal : grammar_.nonterminals()) {
      if (!findSplit({nonterminal, begin, length})) continue;
      derives_[bitOf({nonterminal, begin, length})] = true;
      cell.push_back(nonterminal);
    }
    return cell;
  }

  std::optional<Split> findSplit(Span span) const {
    for (int production : grammar_.productionsOf(span.symbol)) {
      const Symbols& right = grammar_.right(production);
      if (right.size() < 2) {
        if (std::ranges::equal(right, tokens_.subspan(span.begin, span.length)))
          return {{production}};
        continue;
      }
      for (size_t half = 1; half < span.length; ++half) {
        if (derives_[bitOf({right[0], span.begin, half})] &&
            derives_[bitOf({right[1], span.begin + half, span.length - half})]) {
          return {{production, half}};
        }
      }
    }
    return std::nullopt;
  }

  const Grammar& grammar_;
  SymbolSpan tokens_;
  std::vector<bool> derives_;
};

}  // namespace

Parse parseCyk(const Grammar& grammar, SymbolSpan tokens) {
  size_t count = tokens.size();
  enforce(limits::kCykLength, count);
  bool converts = !isChomskyNormalForm(grammar);
  CykChart chart = {converts ? transform(grammar, {.toCnf = true}).grammar : grammar, converts};
  enforce(limits::kCykWork, count * count * count / 6 * chart.normalForm.productionCount());
  CykParser parser(chart.normalForm, tokens);
  chart.cells = parser.fillChart();
  std::optional<ParseTree> tree = parser.tree();
  // The chart cannot tell where an input goes wrong; Earley's method can.
  std::optional<Rejection> rejection;
  if (!tree) rejection = parseEarley(grammar, tokens).rejection;
  return {std::move(chart), std::move(tree), std::move(rejection)};
}

}  // namespace spl::grammar
