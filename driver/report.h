// Shows what the front end found, for check, build and run.
#pragma once

#include "parser/analyze.h"

namespace spl::driver {

enum class ReportFormat { Text, Json, Msvc };

// Text goes to stderr, and the forms for tools to stdout.
void report(const Analysis& analysis, ReportFormat format = ReportFormat::Text);

}  // namespace spl::driver
