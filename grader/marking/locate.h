// From the lookout's addresses to a line of the student's source.
#pragma once

#include <optional>
#include <string_view>

#include "grader/choose/sources.h"
#include "grader/compile/toolchain.h"

namespace spl::grader {

// `report` is about the program in `place`. Nothing if it names no line of `files`.
std::optional<SourcePlace> locate(std::string_view report, const CFiles& files,
                                  const Workplace& place, const Toolchain& toolchain);

}  // namespace spl::grader
