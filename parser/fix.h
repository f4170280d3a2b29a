// `spl check --fix`.
#pragma once

#include <span>
#include <string>

#include "support/diagnostic.h"

namespace spl {

// `edits` must be in order and must not overlap.
std::string applyEdits(std::string_view text, std::span<const Edit> edits);

struct FixedFile {
  std::string bytes;  // in the source's own encoding
  size_t fixCount = 0;
};

// Applies the fixes that are certain, then looks again, until none is left.
FixedFile applyCertainFixes(const SourceFile& source);

}  // namespace spl
