#include "driver/suite_options.h"

#include <charconv>

#include "support/files.h"
#include "support/text.h"

namespace spl::driver {
namespace {

uint64_t seedFrom(std::string_view text, const std::string& option) {
  uint64_t seed = 0;
  auto parsed = std::from_chars(text.begin(), text.end(), seed);
  if (parsed.ec == std::errc() && parsed.ptr == text.end()) return seed;
  throw CLI::ValidationError(option, "it must be a whole number from 0 up, of 19 digits at most");
}

}  // namespace

// An empty path is what an unset shell variable gives, and must not pass for a missing option.
CLI::Option* addPath(CLI::App& command, const std::string& name, std::filesystem::path& path,
                     const std::string& typeName, const std::string& description) {
  auto store = [&path, name](const std::string& text) {
    if (text.empty()) throw CLI::ValidationError(name, "the path is empty");
    path = text;
  };
  return command.add_option_function<std::string>(name, store, description)->type_name(typeName);
}

void addGradebookOptions(CLI::App& command, std::filesystem::path& file, std::string& column) {
  auto* gradebook = addPath(command, "--gradebook", file, "FILE",
                            "Write a filled-in copy of the site's gradebook export");
  command.add_option("--gradebook-column", column, "Part of the title of the column to fill in")
      ->type_name("TITLE")
      ->needs(gradebook);
}

void addSuiteOptions(CLI::App& command, assignment::SuiteOptions& options) {
  using assignment::Project;
  addChoice(command, "--project", options.project,
            {{"scanner", Project::Scanner}, {"parser", Project::Parser}}, "Which assignment")
      ->required();
  auto storeSeed = [&options](const std::string& text) { options.seed = seedFrom(text, "--seed"); };
  auto readSeed = [&options](const std::string& file) {
    options.seed = seedFrom(trim(decodeText(readFile(file))), "--seed-file");
  };
  auto* seed = command
                   .add_option_function<std::string>("--seed", storeSeed,
                                                     "Add unseen cases made from this number")
                   ->type_name("N");
  command
      .add_option_function<std::string>("--seed-file", readSeed,
                                        "The same, with the number kept off the command line")
      ->type_name("FILE")
      ->excludes(seed);
  addPath(command, "--cases", options.cases, "DIR", "Add your own input files as cases");
  addPath(command, "--rubric", options.rubric, "FILE", "Weights, credits and limits, in TOML");
}

}  // namespace spl::driver
