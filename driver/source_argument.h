// The FILE argument of the commands that take one program.
#pragma once

#include <CLI/CLI.hpp>
#include <optional>
#include <string>

#include "support/source_file.h"
#include "support/terminal.h"

namespace spl::driver {

inline void addSourceArgument(CLI::App& command, std::string& path) {
  command.add_option("FILE", path, "The program, or - for standard input")->required();
}

// For scan and parse, which report a file that cannot be opened in the course's words.
inline std::optional<SourceFile> loadForCourse(const std::string& path) {
  try {
    return SourceFile::load(path);
  } catch (const OpenFailure& failure) {
    printError(std::string(failure.courseMessage()) + "\n");
    return std::nullopt;
  }
}

}  // namespace spl::driver
