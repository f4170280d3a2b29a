#include <memory>

#include "driver/commands.h"
#include "driver/suite_options.h"
#include "grader/grade.h"
#include "grader/interrupt.h"
#include "support/failure.h"
#include "support/process.h"

namespace spl::driver {
namespace {

constexpr const char* kGradeFooter = R"(Examples:
  spl grade submissions.zip --project=parser --gradebook export.csv --dry-run
  spl grade submissions.zip --project=parser --out results
  spl grade submissions.zip --project=scanner --out results --gradebook export.csv
  spl grade CS435P02Lastname --project=parser --out check

The status is 0 once the reports are written, whatever the scores.)";

void addRunningOptions(CLI::App& command, grader::GradeOptions& options) {
  using grader::Isolation;
  using grader::Layout;
  addChoice(command, "--layout", options.layout,
            {{"auto", Layout::Auto}, {"class", Layout::Class}, {"single", Layout::Single}},
            "Whether SUBMISSIONS is a class or one student's work (default: auto)");
  options.jobs = availableCores();
  command
      .add_option("-j,--jobs", options.jobs, "Submissions at a time (default: one for each core)")
      ->check(CLI::Range(1, 256).description(""))
      ->type_name("N");
  command
      .add_option("--compiler", options.compiler, "The C compiler (default: gcc, or else clang)")
      ->type_name("NAME");
  addChoice(command, "--isolation", options.isolation,
            {{"full", Isolation::Full}, {"account", Isolation::Account}, {"none", Isolation::None}},
            "How to confine students' code (default: full)");
}

}  // namespace

Action defineGrade(CLI::App& command) {
  auto options = std::make_shared<grader::GradeOptions>();
  addPath(command, "SUBMISSIONS", options->submissions, "",
          "A course site's download, a folder of submissions, or one submission")
      ->required();
  addPath(command, "-o,--out", options->out, "DIR", "Where the reports go");
  command.add_flag("--dry-run", options->isDryRun,
                   "Only show who was found, with which files and which gradebook row");
  addSuiteOptions(command, options->suite);
  addGradebookOptions(command, options->gradebook, options->gradebookColumn);
  addPath(command, "--export-sources", options->exportSources, "DIR",
          "Lay out the decoded sources for JPlag, Dolos or MOSS");
  addRunningOptions(command, *options);
  // Only the autograder that `spl suite` writes uses this, so the help leaves it out.
  addPath(command, "--gradescope-results", options->gradescopeResults, "FILE", "")->group("");
  command.footer(kGradeFooter);

  return [options] {
    if (options->out.empty() && !options->isDryRun) {
      throw Failure(ExitStatus::BadEnvironment, "--out is required");
    }
    if (!options->gradescopeResults.empty()) options->layout = grader::Layout::Single;
    grader::runInterruptibly([&] { grader::grade(*options); });
    return ExitStatus::Success;
  };
}

}  // namespace spl::driver
