// The direct back end: from a checked tree to the bytes of an x86-64 executable, in one pass.
//
// Read it in this order:
//   generate.cpp   chooses the instructions for each node
//   assembler.h    encodes them
//   places.cpp     records where in the source each could fail
//   compile.cpp    puts the runtime, the code and those tables together
//   elf.cpp, pe.cpp   add the headers that Linux and Windows load a program by
#pragma once

#include "ast/tree.h"
#include "support/large_vector.h"

namespace spl::direct {

enum class Target { Linux, Windows };

// Jumps reach 2 GiB, and Windows loads somewhat less than that.
inline constexpr size_t kMaxExecutableBytes = size_t{1} << 30;

// Throws Failure if the executable would take more than `maxBytes` of memory, or if this build has
// no runtime for the target.
LargeVector<char> compile(Tree tree, Target target, size_t maxBytes = kMaxExecutableBytes);

}  // namespace spl::direct
