// Turns Ctrl-C and its kin into an exception, so that scratch folders and sandboxes are cleared
// away before the process ends.
#pragma once

#include <functional>

namespace spl::grader {

// Runs `work`. After a signal, the work unwinds at its next check and the process then ends by
// that same signal.
void runInterruptibly(const std::function<void()>& work);

void throwIfInterrupted();

}  // namespace spl::grader
