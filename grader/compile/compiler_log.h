// Reads what gcc, clang and the linker print.
#pragma once

#include <re2/re2.h>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "grader/choose/sources.h"

namespace spl::grader {

struct Place {
  const CFile* file;
  size_t line;
};

// The student's file and line that a compiler's message starts with.
std::optional<Place> placeOf(std::string_view message, const CFiles& files);

size_t countErrors(std::string_view log);

std::optional<Place> firstCompileError(std::string_view log, const CFiles& files);

// For each line that `pattern` is found in, the first of its groups that took part.
std::vector<std::string> namesIn(std::string_view log, const RE2& pattern);

// The first errors and their notes, each with the line of the student's file that it is about.
// What Visual Studio has and the grader lacks comes first, and is said to be the grader's fault.
std::string errorsForStudent(std::string_view log, const CFiles& files);

}  // namespace spl::grader
