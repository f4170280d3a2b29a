// What each group of cases and each verdict is worth, and the limits on a run.
#pragma once

#include <array>
#include <filesystem>
#include <string>
#include <vector>

#include "assignment/project.h"
#include "assignment/run.h"

namespace spl::assignment {

inline constexpr std::string_view kUnseenGroup = "unseen";
inline constexpr std::string_view kInstructorGroup = "instructor";

struct Weight {
  std::string_view group;
  double weight;
};

struct Rubric {
  double maxScore = 100;
  std::vector<Weight> weights;  // every group of the project, in order
  std::array<double, kVerdictNames.size()> credits = {1, 0.9, 0.5, 0, 0, 0, 0};
  Limits limits;
  std::string source;  // the text that it was read from, if any

  double credit(Verdict verdict) const { return credits[static_cast<size_t>(verdict)]; }
};

Rubric defaultRubric(Project project);

// The file's settings over the defaults. Throws Failure with the line of the first mistake.
Rubric loadRubric(const std::filesystem::path& file, Project project);

}  // namespace spl::assignment
