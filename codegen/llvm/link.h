// Makes a static executable with LLD, in this process, from objects and the embedded runtime.
#pragma once

#include <span>
#include <string>

#include "codegen/llvm/options.h"

namespace spl::codegen {

// Returns the executable's bytes. The objects are emptied on the way, to free their memory.
std::string link(std::span<std::string> objects, const Options& options);

}  // namespace spl::codegen
