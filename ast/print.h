// `spl parse --tree`.
#pragma once

#include "ast/tree.h"
#include "support/terminal.h"

namespace spl {

enum class TreeFormat { Text, Json, Dot };

void printTree(const Tree& tree, TreeFormat format, BufferedOutput& out);

}  // namespace spl
