#include <memory>

#include "driver/commands.h"
#include "driver/suite_options.h"
#include "grader/interrupt.h"
#include "grader/rescore.h"

namespace spl::driver {
namespace {

constexpr const char* kRescoreFooter = R"(Examples:
  spl rescore results --rubric rubric.toml
  spl rescore results --gradebook export.csv

Nothing is built or run: the verdicts and faults come from DIR/results.json.)";

}  // namespace

Action defineRescore(CLI::App& command) {
  auto options = std::make_shared<grader::RescoreOptions>();
  addPath(command, "DIR", options->folder, "", "The --out folder of spl grade")->required();
  addPath(command, "--rubric", options->rubric, "FILE",
          "Weights, credits and decisions, in TOML (default: the rubric used last)");
  addGradebookOptions(command, options->gradebook, options->gradebookColumn);
  command.footer(kRescoreFooter);

  return [options] {
    grader::runInterruptibly([&] { grader::rescore(*options); });
    return ExitStatus::Success;
  };
}

}  // namespace spl::driver
