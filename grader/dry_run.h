// `spl grade --dry-run`: who was found, with which files and which gradebook row.
#pragma once

#include <optional>
#include <string>

#include "grader/collect/collect.h"
#include "grader/gradebook/gradebook.h"

namespace spl::grader {

std::string dryRunText(const Collection& collection, const std::optional<Gradebook>& gradebook);

}  // namespace spl::grader
