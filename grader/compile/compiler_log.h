// Reads what gcc, clang and the linker print.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "grader/choose/sources.h"

namespace spl::grader {

size_t countErrors(std::string_view log);

// The names in the messages that hold any of `phrases`: the first in quotes after the phrase.
std::vector<std::string> namesAfter(std::string_view log,
                                    std::initializer_list<std::string_view> phrases);

// The first errors and their notes, each with the line of the student's file that it is about.
std::string errorsForStudent(std::string_view log, const CFiles& files);

}  // namespace spl::grader
