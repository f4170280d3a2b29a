#include "driver/grammar_command.h"
#include "grammar/analysis/language.h"
#include "grammar/views/comparison_view.h"
#include "support/unicode.h"

namespace spl::driver {
namespace {

class GrammarCompare : public GrammarCommand {
 public:
  explicit GrammarCompare(CLI::App& parent)
      : GrammarCommand(parent, "compare", "Look for a sentence that only one of two grammars has") {
    using enum GrammarFormat;
    addSecondFile("OTHER", "The grammar to compare with it, such as a rewritten one");
    addNumber("--max-length", maxLength_, grammar::kLongestSearch,
              "Compare sentences of up to this many tokens (default: 30, then longer samples)");
    finishOptions(
        {Text, Json, Markdown, Latex},
        "  spl grammar compare etf.bnf etf-ll1.bnf\n"
        "  spl grammar compare simple-pl1.ebnf mine.bnf --max-length=12\n\n"
        "Exit status: 0 if no difference was found, 1 if one was or a grammar is malformed.");
  }

 private:
  ExitStatus run(const grammar::Definition& definition) override {
    std::optional<grammar::Definition> other = readSecondGrammar();
    if (!other) return ExitStatus::BadInput;
    grammar::Comparison comparison = compare(definition.grammar, other->grammar, maxLength_);
    if (format() == GrammarFormat::Json) {
      write(comparisonJson(comparison));
    } else {
      grammar::Document document;
      showComparison(comparison, {nameOf(path()), nameOf(secondPath())}, document);
      write(document);
    }
    return comparison.difference ? ExitStatus::BadInput : ExitStatus::Success;
  }

  static std::string nameOf(const std::string& file) {
    return file == "-" ? "<stdin>" : printable(file);
  }

  std::optional<int> maxLength_;
};

}  // namespace

GrammarCommandPointer defineGrammarCompare(CLI::App& parent) {
  return std::make_shared<GrammarCompare>(parent);
}

}  // namespace spl::driver
