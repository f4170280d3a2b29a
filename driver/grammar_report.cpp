#include <filesystem>

#include "driver/grammar_command.h"
#include "grammar/core/identifiers.h"
#include "grammar/drawing/graphviz.h"
#include "grammar/drawing/railroad.h"
#include "grammar/report/report.h"
#include "support/files.h"
#include "support/terminal.h"

namespace spl::driver {
namespace {

class GrammarReport : public GrammarCommand {
 public:
  explicit GrammarReport(CLI::App& parent)
      : GrammarCommand(parent, "report",
                       "Write one HTML page with everything, and railroad diagrams") {
    addText("TOKENS", "", tokens_, "The input to parse on the page (default: a short sentence)");
    addText("--input", "FILE", tokenFile_, "Read those tokens from this file, or - for stdin");
    addText("--diagrams", "DIR", diagramFolder_,
            "Write each rule's diagram to DIR/RULE.svg, and the page only if -o names a file");
    finishOptions({},
                  "  spl grammar report etf.bnf -o etf.html\n"
                  "  spl grammar report etf.bnf \"id * ( id + id )\" -o etf.html\n"
                  "  spl grammar report simple-pl1.ebnf --diagrams railroad");
  }

 private:
  ExitStatus run(const grammar::Definition& definition) override {
    std::optional<SourceFile> tokens = loadTokens(tokens_, tokenFile_);
    if (diagramFolder_) writeDiagrams(definition, *diagramFolder_);
    if (output() == "-" && diagramFolder_) return ExitStatus::Success;
    if (output() == "-" && isTerminal(Stream::Output)) {
      refuseUsage("the report is a web page: name a file for it, as in `-o report.html`");
    }
    std::string title =
        path() == "-" ? "Grammar" : std::filesystem::path(path()).filename().string();
    write(reportHtml(definition, title, tokens ? &*tokens : nullptr));
    if (!grammar::hasGraphviz())
      note("the page has no drawn trees or automata, as Graphviz is not installed");
    return ExitStatus::Success;
  }

  void writeDiagrams(const grammar::Definition& definition,
                     const std::filesystem::path& folder) const {
    std::error_code error;
    std::filesystem::create_directories(folder, error);
    if (error)
      throw systemFailure("cannot make the folder " + printable(folder.string()), error.value());
    grammar::UniqueIdentifiers names;
    for (const grammar::Rule& rule : definition.rules) {
      std::filesystem::path file =
          folder / (names.claim(grammar::identifierFor(rule.name())) + ".svg");
      refuseToOverwrite(path(), file);
      writeFile(file, railroadSvg(definition, rule));
    }
  }

  std::optional<std::string> tokens_;
  std::optional<std::string> tokenFile_;
  std::optional<std::string> diagramFolder_;
};

}  // namespace

GrammarCommandPointer defineGrammarReport(CLI::App& parent) {
  return std::make_shared<GrammarReport>(parent);
}

}  // namespace spl::driver
