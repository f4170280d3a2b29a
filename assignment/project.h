// The two assignments, and what can be said of one answer.
#pragma once

#include <array>
#include <string_view>

namespace spl::assignment {

enum class Project { Scanner, Parser };

constexpr std::string_view projectName(Project project) {
  return project == Project::Scanner ? "scanner" : "parser";
}

// From best to worst.
enum class Verdict { Pass, Cosmetic, Misreported, Wrong, Crash, Timeout, OutputLimit };

inline constexpr std::array<std::string_view, 7> kVerdictNames = {
    "pass", "cosmetic", "misreported", "wrong", "crash", "timeout", "output-limit"};

constexpr std::string_view verdictName(Verdict verdict) {
  return kVerdictNames[static_cast<size_t>(verdict)];
}

}  // namespace spl::assignment
