// What each group of cases, verdict and fault is worth, the instructor's decisions about single
// students, and the limits on a run.
#pragma once

#include <array>
#include <filesystem>
#include <map>
#include <optional>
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
  bool isGiven = false;  // by the rubric file, and not by default
};

struct StudentRule {
  std::string name;
  std::string where;  // "rubric.toml:7"
  double points = 0;  // to add
  std::optional<double> score;
  std::optional<bool> late;  // whatever the site says
  std::string note;
};

struct LatePenalty {
  double points = 0;
  double percent = 0;  // of what was earned
};

struct Rubric {
  double maxScore = 100;
  std::vector<Weight> weights;  // every group of the project, in order
  std::array<double, kVerdictNames.size()> credits = {1, 0.9, 0.5, 0, 0, 0, 0};
  std::map<std::string, double, std::less<>> faultCredits;
  std::vector<StudentRule> students;
  LatePenalty late;
  Limits limits;
  bool isLost = false;  // stands in for one that results of version 1.0 were scored by
  std::string source;   // the text that it was read from, if any

  double credit(Verdict verdict) const { return credits[static_cast<size_t>(verdict)]; }
};

Rubric defaultRubric(Project project);

// The file's settings over the defaults. Throws Failure with the line of the first mistake.
Rubric loadRubric(const std::filesystem::path& file, Project project);

// The same for a rubric's text. `name` stands for the file in messages.
Rubric parseRubric(const std::string& text, const std::string& name, Project project);

}  // namespace spl::assignment
