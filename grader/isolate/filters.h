// The system calls that untrusted processes may make, as seccomp programs.
#pragma once

#include <string>

namespace spl::grader {

// Files, memory and clocks only: no sockets, no new processes, no signals to others.
const std::string& programFilter();

// For inside/resident.h: the calls that can be undone. Any other stops the program for its tracer.
const std::string& residentFilter();

// A compiler starts processes and uses many calls, so this lists what it may not do.
const std::string& compilerFilter();

}  // namespace spl::grader
