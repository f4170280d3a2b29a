// `spl suite`: the cases, for use without spl.
#pragma once

#include <filesystem>

#include "assignment/cases/suite.h"
#include "grader/vocabulary.h"

namespace spl::grader {

void exportLitSuite(const Suite& suite, const std::filesystem::path& folder);

// `out` is the zip or, if its name does not end in .zip, a folder to put it in. Returns the zip.
std::filesystem::path exportGradescope(const Suite& suite, const std::filesystem::path& out);

}  // namespace spl::grader
