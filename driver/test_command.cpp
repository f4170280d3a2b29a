#include <fmt/format.h>

#include <memory>

#include "assignment/feedback/feedback.h"
#include "assignment/local/find_executable.h"
#include "assignment/local/local_program.h"
#include "assignment/mark.h"
#include "driver/commands.h"
#include "driver/suite_options.h"
#include "support/files.h"
#include "support/terminal.h"
#include "support/unicode.h"

namespace spl::driver {
namespace {

constexpr const char* kTestFooter = R"(Examples:
  spl test x64/Debug/Parser.exe --project=parser
  spl test . --project=scanner --save-inputs failures

The program is not isolated: it can do all that you can, so test only your own.
One that hangs or prints without end is stopped, with its children.
The status is 0 for full marks, 1 for less, and 2 if the program cannot be run.)";

struct TestOptions {
  std::filesystem::path program;
  std::filesystem::path savedInputs;
  assignment::SuiteOptions suite;
  std::string format = "text";
};

// One line on a terminal's stderr, written over again and again, and blank at the end.
class ProgressLine {
 public:
  ProgressLine() = default;
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine() { draw(""); }

  void show(size_t done, size_t total) const {
    draw(done < total ? fmt::format("Case {} of {}", done + 1, total) : "Looking for faults");
  }

 private:
  void draw(std::string_view text) const {
    if (isSeen_) printError(fmt::format("\r{:<24}\r", text));
  }

  bool isSeen_ = isTerminal(Stream::Error);
};

std::filesystem::path chooseExecutable(const std::filesystem::path& given) {
  using assignment::ExecutableFormat;
  auto [path, newerSource] = assignment::findExecutable(
      given, SPL_FOR_WINDOWS ? ExecutableFormat::Pe : ExecutableFormat::Elf);
  if (path != given) printError(fmt::format("Testing {}\n", printable(path.string())));
  if (newerSource) {
    printError(fmt::format("spl: warning: {} was saved after this program was built\n",
                           printable(newerSource->string())));
  }
  return path;
}

void prepareSavedInputs(const TestOptions& options) {
  namespace fs = std::filesystem;
  if (options.savedInputs.empty()) return;
  std::error_code error;
  fs::create_directories(options.savedInputs, error);
  if (!fs::is_directory(options.savedInputs)) {
    throw systemFailure("cannot make the folder " + printable(options.savedInputs.string()),
                        error ? error.default_error_condition().value() : ENOTDIR);
  }
}

void saveInputs(const TestOptions& options, const assignment::Marks& marks) {
  if (options.savedInputs.empty()) return;
  for (size_t i = 0; i < marks.findings.size(); ++i) {
    std::string name = fmt::format("fault-{}.txt", i + 1);
    std::filesystem::path file = options.savedInputs / name;
    if (!options.suite.cases.empty()) refuseToOverwrite(options.suite.cases / name, file);
    writeFile(file, marks.findings[i].input);
    printError(fmt::format("Saved the input of fault {} as {}\n", i + 1, printable(file.string())));
  }
}

assignment::Marks markExecutable(const assignment::Suite& suite,
                                 const std::filesystem::path& path) {
  assignment::LocalProgram program(path);
  ProgressLine progress;
  progress.show(0, suite.cases.size());
  return assignment::markProgram(suite, std::bind_front(&assignment::LocalProgram::run, &program),
                                 std::bind_front(&ProgressLine::show, &progress));
}

ExitStatus testProgram(const TestOptions& options) {
  assignment::Suite suite = assignment::makeSuite(options.suite);
  std::filesystem::path executable = chooseExecutable(options.program);
  prepareSavedInputs(options);
  assignment::Marks marks = markExecutable(suite, executable);
  if (options.format == "json") {
    bool isScanner = options.suite.project == assignment::Project::Scanner;
    Json report = {{"format", 1},
                   {"project", isScanner ? "scanner" : "parser"},
                   {"program", executable.string()}};
    report.update(assignment::marksJson(suite, marks));
    printOutput(jsonText(report, 1) + "\n");
  } else {
    printOutput(assignment::marksText(suite, marks));
  }
  saveInputs(options, marks);
  double fullMarks = assignment::roundPoints(suite.rubric.maxScore, suite.rubric.maxScore);
  return marks.score >= fullMarks ? ExitStatus::Success : ExitStatus::BadInput;
}

}  // namespace

Action defineTest(CLI::App& command) {
  auto options = std::make_shared<TestOptions>();
  addPath(command, "PROGRAM", options->program, "",
          "Your executable, or a project's folder for the newest one in it")
      ->required();
  addSuiteOptions(command, options->suite);
  command.add_option("--format", options->format, "text for people, or json")
      ->check(CLI::IsMember({"text", "json"}));
  addPath(command, "--save-inputs", options->savedInputs, "DIR",
          "Save each fault's smallest input there, to debug with");
  command.footer(kTestFooter);
  return [options] { return testProgram(*options); };
}

}  // namespace spl::driver
