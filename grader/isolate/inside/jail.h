// Without namespaces, this is what keeps a program from the machine's files.
#pragma once

#include <string>

#include "support/system/linux.h"

namespace spl::grader {

// For root. Makes `folder` this process's root. Where that is not allowed, it returns a Landlock
// ruleset that opens `folder` alone. Throws Failure if there is neither.
FileDescriptor enterJail(const std::string& folder);

}  // namespace spl::grader
