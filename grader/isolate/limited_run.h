// Starts one process under limits and watches it to its end. For single-threaded callers only:
// the supervisor inside a sandbox, and the judge of a lit suite.
#pragma once

#include <sys/types.h>

#include <string>
#include <vector>

#include "grader/vocabulary.h"

namespace spl::grader {

struct Confinement {
  std::string filter;   // a seccomp program, or empty
  uid_t user = 0;       // the account to switch to, or 0 to stay
  int procFolder = -1;  // an open /proc, which tells whether the process sleeps
  int lifeline = -1;    // when this socket hangs up, the process is ended
};

// Nothing of the process's group outlives the call.
Run runLimited(std::vector<std::string> command, const Limits& limits,
               const Confinement& confinement);

}  // namespace spl::grader
