#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <filesystem>
#include <memory>

#include "driver/commands.h"
#include "driver/report.h"
#include "parser/fix.h"
#include "support/files.h"
#include "support/terminal.h"

namespace spl::driver {
namespace {

struct CheckOptions {
  std::vector<std::string> paths;
  std::string format = "text";
  bool fix = false;
};

SourceFile loadAndFix(const std::string& path) {
  if (path == "-" || std::filesystem::is_other(path)) {
    throw Failure(ExitStatus::BadEnvironment,
                  fmt::format("--fix needs a file to replace, and {} is not one", printable(path)));
  }
  SourceFile source = SourceFile::load(path);
  FixedFile fixed = applyCertainFixes(source);
  if (fixed.fixCount == 0) return source;
  writeFile(path, fixed.bytes, FileMode::OnlyCopy);
  printError(fmt::format("{}: applied {} {}\n", printable(path), fixed.fixCount,
                         fixed.fixCount == 1 ? "fix" : "fixes"));
  return {path, fixed.bytes};
}

ExitStatus checkFile(const std::string& path, const CheckOptions& options) {
  try {
    SourceFile source = options.fix ? loadAndFix(path) : SourceFile::load(path);
    Analysis analysis = analyze(source, Warnings::Find);
    report(analysis, options.format == "json" ? ReportFormat::Json : ReportFormat::Text);
    return analysis.hasErrors ? ExitStatus::BadInput : ExitStatus::Success;
  } catch (const Failure& failure) {
    printFailure(failure.what());  // The other files are still checked.
    return failure.status();
  }
}

}  // namespace

Action defineCheck(CLI::App& command) {
  auto options = std::make_shared<CheckOptions>();
  command.add_option("FILE", options->paths, "The programs, or - for standard input")->required();
  command.add_option("--format", options->format, "text for people, or json: one object a line")
      ->check(CLI::IsMember({"text", "json"}));
  command.add_flag("--fix", options->fix, "Apply the fixes that are certain, in place");
  command.footer(R"(Examples:
  spl check sum.spl
  spl check --fix *.spl
  spl check --format=json sum.spl)");
  return [options] {
    ExitStatus worst = ExitStatus::Success;
    for (const std::string& path : options->paths) {
      worst = std::max(worst, checkFile(path, *options));
    }
    return worst;
  };
}

}  // namespace spl::driver
