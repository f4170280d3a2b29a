#include "driver/grammar_command.h"
#include "grammar/generate/recogniser.h"

namespace spl::driver {
namespace {

class GrammarGenerate : public GrammarCommand {
 public:
  explicit GrammarGenerate(CLI::App& parent)
      : GrammarCommand(parent, "generate",
                       "Write a recursive-descent recogniser in C for an LL(1) grammar") {
    finishOptions({},
                  "  spl grammar generate etf-ll1.bnf -o etf.c\n"
                  "  cc etf.c -o etf && ./etf \"id + id\"");
  }

 private:
  ExitStatus run(const grammar::Definition& definition) override {
    write(generateRecogniser(definition));
    return ExitStatus::Success;
  }
};

}  // namespace

GrammarCommandPointer defineGrammarGenerate(CLI::App& parent) {
  return std::make_shared<GrammarGenerate>(parent);
}

}  // namespace spl::driver
