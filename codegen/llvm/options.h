#pragma once

#include "codegen/llvm/target.h"

namespace spl::codegen {

enum class Emit { Executable, Object, Assembly, LlvmIr };

struct Options {
  const Target* target = &hostTarget();
  Emit emit = Emit::Executable;
  bool optimise = false;
  bool debugInfo = false;
  unsigned threads = 1;  // never changes the output
};

}  // namespace spl::codegen
