// Which repairs a compiler's messages call for.
#pragma once

#include <string_view>

#include "grader/compile/repairs.h"

namespace spl::grader {

// Those that the sources themselves show a need for.
Repairs firstRepairs(const CFiles& files);

// Both are false if the log suggests nothing that has not been tried.
bool addRepairsForErrors(std::string_view log, const CFiles& files, Repairs& repairs);
bool addRepairsForWarnings(std::string_view log, const CFiles& files, Repairs& repairs);

}  // namespace spl::grader
