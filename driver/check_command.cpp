#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <filesystem>
#include <memory>

#include "driver/commands.h"
#include "driver/report.h"
#include "parser/fix.h"
#include "support/files.h"
#include "support/system/command.h"
#include "support/terminal.h"

namespace spl::driver {
namespace {

struct CheckOptions {
  std::vector<std::string> paths;
  std::string format = "text";
  bool fix = false;
};

ReportFormat formatNamed(std::string_view name) {
  if (name == "json") return ReportFormat::Json;
  return name == "msvc" ? ReportFormat::Msvc : ReportFormat::Text;
}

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
    report(analysis, formatNamed(options.format));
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
  command
      .add_option("--format", options->format,
                  "text for people, json for an object a line, or msvc for Visual Studio")
      ->check(CLI::IsMember({"text", "json", "msvc"}));
  command.add_flag("--fix", options->fix, "Apply the fixes that are certain, in place");
  command.footer(R"(Examples:
  spl check sum.spl
  spl check --fix *.spl
  spl check --format=json sum.spl)");
  return [options] {
    ExitStatus worst = ExitStatus::Success;
    for (const std::string& argument : options->paths) {
      for (const std::string& path : os::expandWildcards(argument)) {
        worst = std::max(worst, checkFile(path, *options));
      }
    }
    return worst;
  };
}

}  // namespace spl::driver
