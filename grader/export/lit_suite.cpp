// A lit suite: for each case an input and a test, and the grader's own judge to run them.
#include <fmt/format.h>

#include "grader/embedded.h"
#include "grader/export/export.h"
#include "grader/files/roles.h"
#include "grader/output_folder.h"
#include "support/process.h"
#include "support/text.h"

namespace spl::grader {
namespace {

std::string withSettings(std::string_view text, const Suite& suite) {
  const Limits& limits = suite.rubric.limits;
  return fillTemplate(text, {{"PROJECT", std::string(projectName(suite.options.project))},
                             {"LIMITS", fmt::format("{} {} {}", limits.cpu.count(),
                                                    limits.wall.count(), limits.outputBytes)}});
}

// lit puts the name into a shell command, so an instructor's file name is reduced to plain ASCII.
std::string plainStem(std::string_view name) {
  std::string stem(name.substr(0, name.size() - (roleOf(name) == FileRole::Text ? 4 : 0)));
  std::ranges::replace_if(stem, [](char c) { return !isLetterOrDigit(c); }, '-');
  return stem;
}

}  // namespace

void exportLitSuite(const Suite& suite, const std::filesystem::path& folder) {
  OutputFiles files = {
      {"lit.cfg.py", withSettings(embedded::lit_cfg_py_in, suite)},
      {"README.txt", withSettings(embedded::lit_readme_txt, suite)},
      {"spl-judge", "", installationRoot() / "libexec/spl/spl-judge", FileMode::Executable}};
  std::vector<FileNamer> namers(suite.groups.size());
  for (const Case& one : suite.cases) {
    const std::string& group = suite.groups[one.group].name;
    std::string stem = namers[one.group].name(plainStem(one.name.substr(group.size() + 1)));
    std::string accepted = indented(describeAccepted(one.expectation), "    ");
    std::string test = fillTemplate(
        embedded::case_test_in,
        {{"INPUT", stem + ".txt"}, {"ACCEPTED", std::string(trimEnd(accepted, "\n"))}});
    files.push_back({fmt::format("{}/{}.txt", group, stem), one.expectation.input});
    files.push_back({fmt::format("{}/{}.test", group, stem), test});
  }
  publish(folder, files);
}

}  // namespace spl::grader
