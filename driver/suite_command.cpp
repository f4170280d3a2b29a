#include <fmt/format.h>

#include <memory>

#include "driver/commands.h"
#include "driver/suite_options.h"
#include "grader/export/export.h"
#include "grader/interrupt.h"
#include "grader/isolate/sandbox.h"
#include "support/terminal.h"
#include "support/unicode.h"

namespace spl::driver {
namespace {

constexpr const char* kSuiteFooter = R"(Examples:
  spl suite --project=parser --out suite
  lit suite -Dprogram=./myparser
  spl suite --project=parser --format=gradescope --seed 2718 --out autograder.zip)";

enum class SuiteFormat { Lit, Gradescope };

struct SuiteRequest {
  assignment::SuiteOptions suite;
  SuiteFormat format = SuiteFormat::Lit;
  std::filesystem::path out;
};

void exportSuite(const SuiteRequest& request) {
  assignment::Suite suite = assignment::makeSuite(request.suite);
  if (request.format == SuiteFormat::Gradescope) {
    if (suite.rubric.limits.memoryBytes > grader::kMemoryInAContainer) {
      printError(fmt::format(
          "spl: warning: on Gradescope a program gets {} MiB of memory, and not the rubric's {}\n",
          grader::kMemoryInAContainer >> 20, suite.rubric.limits.memoryBytes >> 20));
    }
    std::filesystem::path zip = grader::exportGradescope(suite, request.out);
    if (zip == "-") return;
    return printOutput(fmt::format("Wrote {} with {} cases. Give the assignment {} points.\n",
                                   printable(zip.native()), suite.cases.size(),
                                   suite.rubric.maxScore));
  }
  grader::exportLitSuite(suite, request.out);
  printOutput(fmt::format("Wrote {0} cases to {1}. Run them with: lit {1} -Dprogram=./my{2}\n",
                          suite.cases.size(), printable(request.out.native()),
                          projectName(request.suite.project)));
}

}  // namespace

Action defineSuite(CLI::App& command) {
  auto request = std::make_shared<SuiteRequest>();
  addPath(command, "-o,--out", request->out, "PATH",
          "The folder for lit, or the zip for Gradescope")
      ->required();
  addSuiteOptions(command, request->suite);
  addChoice(command, "--format", request->format,
            {{"lit", SuiteFormat::Lit}, {"gradescope", SuiteFormat::Gradescope}},
            "What to write (default: lit)");
  command.footer(kSuiteFooter);
  return [request] {
    grader::runInterruptibly([&] { exportSuite(*request); });
    return ExitStatus::Success;
  };
}

}  // namespace spl::driver
