#include "driver/grammar_command.h"
#include "grammar/drawing/graphviz.h"
#include "grammar/views/ambiguity_view.h"

namespace spl::driver {
namespace {

class GrammarAmbiguity : public GrammarCommand {
 public:
  explicit GrammarAmbiguity(CLI::App& parent)
      : GrammarCommand(parent, "ambiguity", "Look for a short sentence with two parse trees") {
    using enum GrammarFormat;
    addNumber("--max-length", maxLength_, grammar::kLongestAmbiguityLength,
              "Look no further than this many tokens (default: all sentences of up to 12, and "
              "longer ones from the conflicts)");
    finishOptions({Text, Json, Markdown, Latex, Dot, Svg},
                  "  spl grammar ambiguity dangling-else.bnf\n"
                  "  spl grammar ambiguity dangling-else.bnf -o trees.svg\n"
                  "  spl grammar ambiguity no-lookahead-suffices.bnf --max-length=40");
  }

 private:
  ExitStatus run(const grammar::Definition& definition) override {
    const grammar::Grammar& rules = definition.grammar;
    grammar::Ambiguity ambiguity = findAmbiguity(rules, maxLength_);
    if (wantsGraph()) {
      std::vector<const grammar::ParseTree*> trees;
      if (ambiguity.found) trees = {&ambiguity.found->first, &ambiguity.found->second};
      write(format() == GrammarFormat::Dot ? treesDot(rules, trees) : treesSvg(rules, trees));
      note(ambiguityVerdict(rules, ambiguity));
    } else if (format() == GrammarFormat::Json) {
      write(ambiguityJson(rules, ambiguity));
    } else {
      grammar::Document document;
      showAmbiguity(rules, ambiguity, document);
      write(document);
    }
    return ExitStatus::Success;
  }

  std::optional<int> maxLength_;
};

}  // namespace

GrammarCommandPointer defineGrammarAmbiguity(CLI::App& parent) {
  return std::make_shared<GrammarAmbiguity>(parent);
}

}  // namespace spl::driver
