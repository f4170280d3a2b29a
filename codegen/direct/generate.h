// From the tree to instructions.
#pragma once

#include "ast/tree.h"
#include "codegen/direct/assembler.h"
#include "codegen/direct/places.h"
#include "runtime/direct/image.h"

namespace spl::direct {

struct Generated {
  runtime::Address stubs = 0;
  runtime::Address code = 0;
  size_t variableBytes = 0;
};

// Appends the stubs and then the code, and uses up the tree's nodes. It stops early once it has
// passed the address `limit`.
Generated generate(Tree& tree, const runtime::EntryPoints& runtime, runtime::Address limit,
                   Assembler& x86, Places& places);

}  // namespace spl::direct
