#include "driver/grammar_command.h"
#include "grammar/notation/sentence.h"
#include "grammar/views/analysis_view.h"

namespace spl::driver {
namespace {

class GrammarAnalyze : public GrammarCommand {
 public:
  explicit GrammarAnalyze(CLI::App& parent)
      : GrammarCommand(parent, "analyze",
                       "Print FIRST, FOLLOW and predict sets, and the grammar's classes") {
    using enum GrammarFormat;
    addFlag("--steps", steps_, "Show the rounds in which the sets grow");
    addText("--first", "SYMBOLS", string_, "Print only FIRST of this string of symbols");
    addShow({"grammar", "sets", "properties", "classes"});
    finishOptions({Text, Json, Markdown, Latex},
                  "  spl grammar analyze etf.bnf\n"
                  "  spl grammar analyze etf-ll1.bnf --steps --show=sets\n"
                  "  spl grammar analyze etf-ll1.bnf --first \"T' E'\"\n"
                  "  spl grammar analyze simple-pl1.ebnf --format=json");
  }

 private:
  ExitStatus run(const grammar::Definition& definition) override {
    if (string_) return writeFirst(definition.grammar, *string_);
    if (format() == GrammarFormat::Json) {
      write(grammar::analysisJson(definition, steps_));
      return ExitStatus::Success;
    }
    grammar::Document document;
    if (shows("grammar")) grammar::showGrammar(definition, document);
    if (steps_) grammar::showRounds(definition.grammar, document);
    if (shows("sets")) grammar::showSets(definition, document);
    if (shows("properties")) grammar::showProperties(definition.grammar, document);
    if (shows("classes")) grammar::showClasses(definition.grammar, document);
    write(document);
    return ExitStatus::Success;
  }

  ExitStatus writeFirst(const grammar::Grammar& rules, const std::string& text) const {
    std::optional<grammar::Symbols> symbols = readForm(rules, text);
    if (!symbols) refuseUsage(backticked(text) + " is not made of the grammar's symbols");
    grammar::Document document;
    showFirst(rules, *symbols, document);
    format() == GrammarFormat::Json ? write(firstJson(rules, *symbols)) : write(document);
    return ExitStatus::Success;
  }

  bool handlesContext(const grammar::Syntax& syntax) override {
    if (syntax.dialect.ebnf) return false;
    grammar::Document document;
    grammar::showTypeOnly(syntax, document);
    format() == GrammarFormat::Json ? write(grammar::typeOnlyJson(syntax)) : write(document);
    return true;
  }

  bool steps_ = false;
  std::optional<std::string> string_;
};

}  // namespace

GrammarCommandPointer defineGrammarAnalyze(CLI::App& parent) {
  return std::make_shared<GrammarAnalyze>(parent);
}

}  // namespace spl::driver
