#include <memory>

#include "ast/evaluate.h"
#include "driver/commands.h"
#include "driver/report.h"
#include "driver/source_argument.h"

namespace spl::driver {
namespace {

ExitStatus runFile(const std::string& path) {
  SourceFile source = SourceFile::load(path);
  // A person gets the warnings. A script gets exactly the streams of the executable.
  Analysis analysis = analyze(source, isTerminal(Stream::Error) ? Warnings::Find : Warnings::Skip);
  report(analysis);
  if (analysis.hasErrors) return ExitStatus::BadInput;
  evaluate(analysis.tree);
}

}  // namespace

Action defineRun(CLI::App& command) {
  auto path = std::make_shared<std::string>();
  addSourceArgument(command, *path);
  command.footer(R"(Examples:
  spl run sum.spl
  echo 3 4 | spl run sum.spl)");
  return [path] { return runFile(*path); };
}

}  // namespace spl::driver
