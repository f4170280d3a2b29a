// A look inside one submission, which builds nothing.
#pragma once

#include <filesystem>

#include "grader/collect/collect.h"

namespace spl::grader {

// Finds its sources or its problem, and whether it looks like the work of several people.
void survey(Submission& submission, const std::filesystem::path& spool);

}  // namespace spl::grader
