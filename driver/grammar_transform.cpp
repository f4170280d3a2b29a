#include "driver/grammar_command.h"
#include "grammar/reading/reader.h"
#include "grammar/views/transform_view.h"

namespace spl::driver {
namespace {

class GrammarTransform : public GrammarCommand {
 public:
  explicit GrammarTransform(CLI::App& parent)
      : GrammarCommand(parent, "transform", "Rewrite the grammar without changing its language") {
    addFlag("--to-bnf", toBnf_, "Replace EBNF operators by rules, as all the others do first");
    addFlag("--remove-useless", plan_.removeUseless, "Remove unproductive and unreachable symbols");
    addFlag("--remove-left-recursion", plan_.removeLeftRecursion,
            "Remove direct, indirect and hidden left recursion");
    addFlag("--left-factor", plan_.leftFactor,
            "Factor out common prefixes, also behind nonterminals");
    addFlag("--to-cnf", plan_.toCnf, "Convert to Chomsky normal form");
    addFlag("--steps", plan_.recordsSteps, "Show the working, as comments before the result");
    finishOptions({GrammarFormat::Text, GrammarFormat::Json},
                  "  spl grammar transform etf.bnf --remove-left-recursion --left-factor --steps\n"
                  "  spl grammar transform simple-pl1.ebnf --to-bnf -o simple-pl1.bnf\n\n"
                  "Transformations are applied in the order in which they are listed above.");
  }

 private:
  ExitStatus run(const grammar::Definition& definition) override {
    if (!toBnf_ && !plan_.removeUseless && !plan_.removeLeftRecursion && !plan_.leftFactor &&
        !plan_.toCnf) {
      refuseUsage("name a transformation, such as --remove-left-recursion");
    }
    if (grammar::hasEbnfExtension(output()) && !readsEbnf()) {
      refuseUsage("the result is BNF, which would be misread in a file named *.ebnf");
    }
    grammar::Transformed result = transformDefinition(definition, plan_);
    write(format() == GrammarFormat::Json ? transformJson(result) : transformText(result));
    for (const std::string& text : result.notes) note(text);
    return ExitStatus::Success;
  }

  bool toBnf_ = false;
  grammar::TransformPlan plan_;
};

}  // namespace

GrammarCommandPointer defineGrammarTransform(CLI::App& parent) {
  return std::make_shared<GrammarTransform>(parent);
}

}  // namespace spl::driver
