#include <memory>

#include "ast/print.h"
#include "driver/commands.h"
#include "driver/source_argument.h"
#include "lexer/scanner.h"
#include "parser/parser.h"

namespace spl::driver {
namespace {

struct ParseOptions {
  std::string path;
  std::string tree;
};

TreeFormat treeFormatNamed(std::string_view name) {
  if (name == "json") return TreeFormat::Json;
  return name == "dot" ? TreeFormat::Dot : TreeFormat::Text;
}

ExitStatus parseFile(const ParseOptions& options) {
  std::optional<SourceFile> source = loadForCourse(options.path);
  if (!source) return ExitStatus::BadInput;

  Scanner scanner(*source);
  std::optional<Tree> tree;
  if (!options.tree.empty()) tree.emplace(*source);
  if (std::optional<SyntaxError> error = parse(scanner, tree ? &*tree : nullptr)) {
    printError(courseMessage(*source, *error) + "\n");
    return ExitStatus::BadInput;
  }

  BufferedOutput out;
  if (tree) {
    printTree(*tree, treeFormatNamed(options.tree), out);
  } else {
    out << "Parsing complete. No errors.\n";
  }
  out.flush();
  return ExitStatus::Success;
}

}  // namespace

Action defineParse(CLI::App& command) {
  auto options = std::make_shared<ParseOptions>();
  addSourceArgument(command, options->path);
  command.add_option("--tree", options->tree, "Print the syntax tree instead of the success line")
      ->check(CLI::IsMember({"text", "json", "dot"}));
  command.footer(R"(Examples:
  spl parse src1.txt
  spl parse sum.spl --tree=text
  spl parse sum.spl --tree=dot | dot -Tsvg -o tree.svg)");
  return [options] { return parseFile(*options); };
}

}  // namespace spl::driver
