#include "driver/grammar_command.h"
#include "grammar/drawing/graphviz.h"
#include "grammar/views/parse_view.h"

namespace spl::driver {
namespace {

class GrammarParse : public GrammarCommand {
 public:
  explicit GrammarParse(CLI::App& parent)
      : GrammarCommand(parent, "parse", "Parse tokens, and print the trace, derivations and tree") {
    using enum GrammarFormat;
    addText("TOKENS", "", tokens_, "The input, as one argument such as \"id + id\"");
    addText("--input", "FILE", tokenFile_, "Read the tokens from this file, or - for stdin");
    addMethod(grammar::kMethods, grammar::Method::Earley);
    addPreference();
    addShow({"trace", "derivations", "tree", "verdict"});
    finishOptions(
        {Text, Json, Markdown, Latex, Dot, Svg},
        "  spl grammar parse etf.bnf --method=slr \"id + id * id\"\n"
        "  spl grammar parse etf.bnf \"id + id\" -o tree.svg\n"
        "  spl grammar parse dangling-else.bnf --method=slr --prefer=shift \"if c then p else p\"\n"
        "  spl grammar parse etf.bnf --input tokens.txt --show=verdict\n\n"
        "Exit status: 0 if the tokens are a sentence, 1 if they are not or the grammar is\n"
        "malformed, 2 if the method does not fit the grammar or a limit is reached.");
  }

 private:
  ExitStatus run(const grammar::Definition& definition) override {
    std::optional<SourceFile> tokens = loadTokens(tokens_, tokenFile_);
    if (!tokens) refuseUsage("give the tokens to parse, as in \"id + id\", or \"\" for none");
    if (preference().any() && method() != grammar::Method::Ll1 && !isLr(method()))
      refuseUsage("--prefer settles the conflicts of a table: add --method=ll1 or an LR method");
    try {
      grammar::ParsedInput input(definition.grammar, *tokens, method(), preference());
      show(input);
      if (input.result.tree) return ExitStatus::Success;
      if (input.result.missesASentence && input.result.usedPreference) {
        throw grammar::UnfitMethod(
            "the tokens are a sentence, but not with the choices of --prefer",
            "a conflict that needs more lookahead cannot be settled so");
      }
      printDiagnostic(*tokens, rejectionDiagnostic(input));
      return ExitStatus::BadInput;
    } catch (const grammar::LimitExceeded& limit) {
      // Status 1 would say that the tokens are not a sentence.
      throw Failure(ExitStatus::BadEnvironment,
                    fmt::format("{}\nhelp: try fewer tokens, another --method, or --show=verdict",
                                limit.what()));
    }
  }

  void show(const grammar::ParsedInput& input) const {
    grammar::ParseParts parts = {shows("trace"), shows("derivations"), shows("tree")};
    if (format() == GrammarFormat::Json) return write(parseJson(input, parts));
    if (!wantsGraph()) {
      grammar::Document document;
      showParse(input, parts, document);
      return write(document);
    }
    if (!input.result.tree) return;
    const grammar::Grammar& rules = input.result.treeGrammar(input.grammar);
    std::vector trees = {&*input.result.tree};
    write(format() == GrammarFormat::Dot ? treesDot(rules, trees) : treesSvg(rules, trees));
  }

  std::optional<std::string> tokens_;
  std::optional<std::string> tokenFile_;
};

}  // namespace

GrammarCommandPointer defineGrammarParse(CLI::App& parent) {
  return std::make_shared<GrammarParse>(parent);
}

}  // namespace spl::driver
