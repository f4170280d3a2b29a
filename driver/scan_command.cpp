#include <memory>

#include "driver/commands.h"
#include "driver/source_argument.h"
#include "lexer/scanner.h"

namespace spl::driver {
namespace {

ExitStatus printTokens(const SourceFile& source) {
  ExitStatus status = ExitStatus::Success;
  BufferedOutput out;
  Scanner scanner(source);
  for (Token token = scanner.next(); token.kind != TokenKind::ScanEof; token = scanner.next()) {
    if (token.kind == TokenKind::Invalid) {
      out.flush();  // Keeps the order when both streams go to one place.
      printError(lexicalErrorMessage(source, token) + "\n");
      status = ExitStatus::BadInput;
    } else if (token.kind == TokenKind::Id || token.kind == TokenKind::Number) {
      out << tokenName(token.kind) << ", " << source.text(token.range) << "\n";
    } else {
      out << tokenName(token.kind) << "\n";
    }
  }
  out.flush();
  return status;
}

}  // namespace

Action defineScan(CLI::App& command) {
  auto path = std::make_shared<std::string>();
  addSourceArgument(command, *path);
  command.footer(R"(Examples:
  spl scan src1.txt
  echo 'x := 3;' | spl scan -)");
  return [path] {
    std::optional<SourceFile> source = loadForCourse(*path);
    return source ? printTokens(*source) : ExitStatus::BadInput;
  };
}

}  // namespace spl::driver
