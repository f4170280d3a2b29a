#include "assignment/cases/suite.h"

#include <fmt/format.h>

#include <map>
#include <span>

#include "assignment/cases/inputs.h"
#include "support/failure.h"
#include "support/files.h"
#include "support/slash_paths.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::assignment {
namespace {

namespace fs = std::filesystem;

constexpr uint64_t kMaxCaseBytes = uint64_t{1} << 20;

[[noreturn]] void refuseCase(const fs::path& path, std::string_view reason) {
  throw Failure(ExitStatus::BadInput,
                fmt::format("cannot use {} for --cases: {}", printable(path.string()), reason));
}

std::string readCase(const fs::path& file, Project project) {
  if (fs::file_size(file) > kMaxCaseBytes) refuseCase(file, "it is larger than the limit of 1 MiB");
  std::string text = decodeText(readFile(file));
  if (contains(text, std::string_view("\0", 1))) refuseCase(file, "it is not a text file");
  try {
    expect(project, text);
  } catch (const Failure& pastALimit) {
    refuseCase(file, pastALimit.what());
  }
  return text;
}

// Answers, notes and hidden files often lie beside the inputs.
bool isCaseFile(const std::string& name) {
  return !name.starts_with('.') && !contains(name, "/.") && !isClutter(name) &&
         !name.ends_with('~') &&
         !isOneOf(extensionOf(name), {".out", ".expected", ".ans", ".md", ".toml", ".test"});
}

Inputs instructorInputs(const fs::path& folder, Project project) {
  if (!fs::is_directory(folder)) refuseCase(folder, "it is not a folder");
  std::map<std::string, fs::path> files;
  for (const auto& entry : fs::recursive_directory_iterator(folder)) {
    std::string name = entry.path().lexically_relative(folder).generic_string();
    if (entry.is_regular_file() && isCaseFile(name)) files[name] = entry;
  }
  if (files.empty()) refuseCase(folder, "it holds no input files");
  Inputs inputs;
  for (const auto& [name, file] : files) {
    inputs.push_back({fmt::format("{}/{}", kInstructorGroup, toUtf8(name, CodePage::Windows1252)),
                      readCase(file, project)});
  }
  return inputs;
}

Inputs allInputs(const SuiteOptions& options) {
  Inputs inputs = options.project == Project::Scanner ? scannerInputs() : parserInputs();
  auto end = std::back_inserter(inputs);
  if (options.seed) std::ranges::move(unseenInputs(options.project, *options.seed), end);
  if (!options.cases.empty())
    std::ranges::move(instructorInputs(options.cases, options.project), end);
  return inputs;
}

// FNV-1a, because std::hash differs between systems. It guards against slips, not forgery.
std::string digestOf(std::span<const Case> cases) {
  uint64_t hash = 0xCBF29CE484222325;
  for (const Case& one : cases) {
    for (char c : one.name + '\0' + one.expectation.input + '\0') {
      hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001B3;
    }
  }
  return fmt::format("{:016x}", hash);
}

}  // namespace

Suite makeSuite(const SuiteOptions& options) {
  Suite suite = {options, options.rubric.empty() ? defaultRubric(options.project)
                                                 : loadRubric(options.rubric, options.project)};
  Inputs inputs = allInputs(options);
  for (const Weight& weight : suite.rubric.weights) {
    if (weight.weight == 0) continue;
    size_t before = suite.cases.size();
    for (const Input& input : inputs) {
      if (input.name.substr(0, input.name.find('/')) != weight.group) continue;
      suite.cases.push_back({input.name, suite.groups.size(), expect(options.project, input.text)});
    }
    std::span<const Case> added = std::span(suite.cases).subspan(before);
    if (added.empty()) continue;
    suite.groups.push_back(
        {std::string(weight.group), 0, added.size(), isSecretGroup(weight.group), digestOf(added)});
  }
  weighGroups(suite);
  return suite;
}

bool isSecretGroup(std::string_view name) {
  return name == kUnseenGroup || name == kInstructorGroup;
}

void weighGroups(Suite& suite) {
  double total = 0;
  for (Group& group : suite.groups) {
    auto weight = std::ranges::find(suite.rubric.weights, group.name, &Weight::group);
    group.points = weight == suite.rubric.weights.end() ? 0 : weight->weight;
    total += group.points;
  }
  if (total == 0) {
    throw Failure(ExitStatus::BadInput, printable(suite.options.rubric.string()) +
                                            ": every group that has cases has a weight of 0");
  }
  for (Group& group : suite.groups) group.points *= suite.rubric.maxScore / total;
}

}  // namespace spl::assignment
