#include "driver/grammar_command.h"
#include "grammar/views/marking_view.h"

namespace spl::driver {
namespace {

class GrammarCheck : public GrammarCommand {
 public:
  explicit GrammarCheck(CLI::App& parent)
      : GrammarCommand(parent, "check", "Check your own sets and LL(1) entries") {
    using enum GrammarFormat;
    addSecondFile("ANSWERS", "The answers, or - for stdin");
    addFlag("--hints", hints_, "Say where the mistakes are, but not what is right");
    finishOptions({Text, Json, Markdown, Latex},
                  "  spl grammar check etf-ll1.bnf answers.txt\n"
                  "  spl grammar check etf-ll1.bnf answers.txt --hints\n\n"
                  "Answers are written as on paper:\n"
                  "  nullable = { E', T' }\n"
                  "  FIRST(E') = { +, ε }\n"
                  "  FOLLOW(T) = { +, ), $ }\n"
                  "  FIRST+(E' -> ε) = { ), $ }\n"
                  "  M[E, id] = E -> T E'\n\n"
                  "Exit status: 0 if every answer given is right, 1 if not.");
  }

 private:
  ExitStatus run(const grammar::Definition& definition) override {
    SourceFile answers = loadBesideGrammar(secondPath());
    return reportingMistakesIn(answers, [&] {
      grammar::Marking marking = checkAnswers(definition.grammar, answers);
      for (const Diagnostic& diagnostic : marking.diagnostics) printDiagnostic(answers, diagnostic);
      if (format() == GrammarFormat::Json) {
        write(markingJson(marking, hints_));
      } else {
        grammar::Document document;
        showMarking(marking, hints_, document);
        write(document);
      }
      return marking.allRight() ? ExitStatus::Success : ExitStatus::BadInput;
    });
  }

  bool hints_ = false;
};

}  // namespace

GrammarCommandPointer defineGrammarCheck(CLI::App& parent) {
  return std::make_shared<GrammarCheck>(parent);
}

}  // namespace spl::driver
