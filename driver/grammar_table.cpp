#include "driver/grammar_command.h"
#include "grammar/drawing/graphviz.h"
#include "grammar/views/table_view.h"

namespace spl::driver {
namespace {

class GrammarTable : public GrammarCommand {
 public:
  explicit GrammarTable(CLI::App& parent)
      : GrammarCommand(parent, "table",
                       "Print a parse table and its conflicts, or draw the LR automaton") {
    using enum GrammarFormat;
    addMethod(grammar::kTableMethods, std::nullopt);
    addPreference();
    addShow({"productions", "items", "table", "conflicts"});
    finishOptions({Text, Json, Markdown, Latex, Dot, Svg},
                  "  spl grammar table etf.bnf --method=slr\n"
                  "  spl grammar table etf-ll1.bnf --method=ll1 --show=table --format=latex\n"
                  "  spl grammar table dangling-else.bnf --method=slr --prefer=shift\n"
                  "  spl grammar table etf.bnf --method=lr0 -o automaton.svg");
  }

 private:
  ExitStatus run(const grammar::Definition& definition) override {
    const grammar::Grammar& rules = definition.grammar;
    grammar::TableParts parts = {shows("productions"), shows("items"), shows("table"),
                                 shows("conflicts")};
    bool wantsOnlyItems = !parts.productions && !parts.table && !parts.conflicts;
    if (method() == grammar::Method::Ll1 && (wantsGraph() || wantsOnlyItems)) {
      refuseUsage("LL(1) has no item sets and no automaton; only the LR methods have");
    }
    if (wantsGraph()) {
      grammar::LrTable table(rules.forLr(), grammar::Sets(rules.forLr()), method());
      write(format() == GrammarFormat::Dot ? automatonDot(rules.forLr(), table)
                                           : automatonSvg(rules.forLr(), table));
    } else if (format() == GrammarFormat::Json) {
      write(tableJson(rules, method(), parts, preference()));
    } else {
      grammar::Document document;
      showTable(rules, method(), parts, document, preference());
      write(document);
    }
    return ExitStatus::Success;
  }
};

}  // namespace

GrammarCommandPointer defineGrammarTable(CLI::App& parent) {
  return std::make_shared<GrammarTable>(parent);
}

}  // namespace spl::driver
