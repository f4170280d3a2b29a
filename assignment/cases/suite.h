// The cases of one assignment, in weighted groups.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "assignment/cases/rubric.h"
#include "assignment/judge/expectation.h"

namespace spl::assignment {

struct SuiteOptions {
  Project project = Project::Parser;
  std::optional<uint64_t> seed;
  std::filesystem::path cases;   // the instructor's own, or empty
  std::filesystem::path rubric;  // empty for the defaults
};

struct Case {
  std::string name;  // GROUP/NAME
  size_t group;
  Expectation expectation;
};

struct Group {
  std::string name;
  double points;  // shared equally by its cases
  size_t size;
  bool isSecret;       // students cannot get these cases from `spl suite`
  std::string digest;  // of the names and inputs of its cases
};

struct Suite {
  SuiteOptions options;
  Rubric rubric;
  std::vector<Group> groups;  // none is empty
  std::vector<Case> cases;    // group by group
};

// Throws Failure if the rubric or one of the instructor's cases cannot be used.
Suite makeSuite(const SuiteOptions& options);

bool isSecretGroup(std::string_view name);

// Shares the rubric's maximum among the groups by their weights. Throws Failure if all are 0.
void weighGroups(Suite& suite);

}  // namespace spl::assignment
