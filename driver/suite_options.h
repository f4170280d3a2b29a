// The options that `grade`, `rescore`, `suite` and `test` share.
#pragma once

#include <CLI/CLI.hpp>
#include <map>
#include <string>

#include "assignment/cases/suite.h"

namespace spl::driver {

// An option whose value is one of a few words.
template <typename T>
CLI::Option* addChoice(CLI::App& command, const std::string& name, T& value,
                       const std::map<std::string, T>& choices, const std::string& description) {
  auto choose = [&value, choices](const std::string& word) { value = choices.at(word); };
  return command.add_option_function<std::string>(name, choose, description)
      ->check(CLI::IsMember(choices))
      ->type_name("");
}

CLI::Option* addPath(CLI::App& command, const std::string& name, std::filesystem::path& path,
                     const std::string& typeName, const std::string& description);

void addGradebookOptions(CLI::App& command, std::filesystem::path& file, std::string& column);

void addSuiteOptions(CLI::App& command, assignment::SuiteOptions& options);

}  // namespace spl::driver
