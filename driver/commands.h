// The commands of spl. Each is defined in the file of its name.
#pragma once

#include <array>

#include "driver/command_line.h"

namespace spl::driver {

struct CommandInfo {
  const char* name;
  const char* summary;
  const Helper* helper = nullptr;  // which has the command, if spl itself does not
};

inline constexpr std::array kCommands = {
    CommandInfo{"build", "Compile a program to a native executable"},
    CommandInfo{"run", "Run a program at once, without compiling it"},
    CommandInfo{"check", "Report a program's mistakes, and fix the certain ones"},
    CommandInfo{"scan", "Print a program's tokens, as the course's project 1 does"},
    CommandInfo{"parse", "Check syntax as the course's project 2 does, or print the tree"},
    CommandInfo{"test", "Score your own scanner or parser, and show its faults"},
    CommandInfo{"grade", "Grade a class's scanners or parsers", &kGraderHelper},
    CommandInfo{"rescore", "Rewrite a graded class's reports by another rubric", &kGraderHelper},
    CommandInfo{"suite", "Export the grading cases for lit or Gradescope", &kGraderHelper},
    CommandInfo{"grammar", "Analyse, transform and parse with any context-free grammar"},
};

Action defineBuild(CLI::App& command);
Action defineRun(CLI::App& command);
Action defineCheck(CLI::App& command);
Action defineScan(CLI::App& command);
Action defineParse(CLI::App& command);
Action defineTest(CLI::App& command);
Action defineGrade(CLI::App& command);
Action defineRescore(CLI::App& command);
Action defineSuite(CLI::App& command);
Action defineGrammar(CLI::App& command);

}  // namespace spl::driver
