// Starts one process under limits and watches it to its end.
#pragma once

#include <string>
#include <vector>

#include "grader/isolate/channel.h"
#include "grader/isolate/inside/child.h"

namespace spl::grader {

// Nothing of the process's group outlives the call.
Run runLimited(const std::vector<std::string>& command, const Limits& limits,
               const Confinement& confinement, Capture capture = Capture::Streams);

}  // namespace spl::grader
