#include <cstring>
#include <filesystem>
#include <memory>
#include <span>

#include "ast/print.h"
#include "driver/commands.h"
#include "driver/source_argument.h"
#include "lexer/scanner.h"
#include "parser/parser.h"
#include "support/system/system.h"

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

// A piece that is decoded, or loses a mark or a Ctrl-Z, is not what the file holds at that place.
bool isValidPiece(std::string_view bytes) {
  SourceFile piece("", bytes);
  return piece.text() == bytes && !findSyntaxError(piece);
}

bool isValidInPieces(int file) {
  std::string block(size_t{64} << 10, '\0');
  size_t size = 0;
  while (size < block.size()) {
    ptrdiff_t count = os::readSome(file, std::span(block).subspan(size));
    if (count < 0) return false;
    std::string_view bytes(block.data(), size + count);
    if (count == 0) return isValidPiece(bytes);
    size_t end = bytes.rfind(';') + 1;
    if (!isValidPiece(bytes.substr(0, end))) return false;
    size = bytes.size() - end;
    std::memmove(block.data(), block.data() + end, size);
  }
  return false;
}

// Statements do not depend on each other, so a large file can be checked a few at a time, in memory
// that stays in the cache. False only means that the whole file must be parsed to know.
bool isLargeAndValid(const std::string& path) {
  std::error_code notARegularFile;
  uintmax_t size = path == "-" ? 0 : std::filesystem::file_size(path, notARegularFile);
  if (notARegularFile || size < (1 << 20) || size > SourceFile::kMaxBytes) return false;
  int file = os::openForReading(path);
  if (file < 0) return false;
  bool isValid = isValidInPieces(file);
  os::closeFile(file);
  return isValid;
}

ExitStatus reportValid() {
  printOutput(std::string(kParsedMessage) + "\n");
  return ExitStatus::Success;
}

ExitStatus parseFile(const ParseOptions& options) {
  if (options.tree.empty() && isLargeAndValid(options.path)) return reportValid();
  std::optional<SourceFile> source = loadForCourse(options.path);
  if (!source) return ExitStatus::BadInput;

  Scanner scanner(*source);
  std::optional<Tree> tree;
  if (!options.tree.empty()) tree.emplace(*source);
  if (std::optional<SyntaxError> error = parse(scanner, tree ? &*tree : nullptr)) {
    printError(courseMessage(*source, *error) + "\n");
    return ExitStatus::BadInput;
  }

  if (!tree) return reportValid();
  BufferedOutput out;
  printTree(*tree, treeFormatNamed(options.tree), out);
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
