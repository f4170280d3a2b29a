// An executable is the same for both systems, but for its first page and the runtime's last layer.
//
//   in memory    headers | runtime's state | runtime  stubs  code  tables | variables
//   in the file  headers |                 | runtime  stubs  code  tables |
//
// The state and the variables are writable and start as zeros. The rest is read-only.
#pragma once

#include "codegen/direct/bytes.h"
#include "runtime/direct/image.h"

namespace spl::direct {

inline constexpr uint32_t kPageSize = 4096;

// An address is this much more than the offset of its byte in the file.
inline constexpr runtime::Address kOrigin = runtime::kImageAddress - kPageSize;

struct Layout {
  runtime::ImageHeader header;
  runtime::Address tablesEnd;
  uint32_t variableBytes;  // not 0
};

// Each fills in the file's first page, and may pad its end.
void writeElfHeaders(Bytes& file, const Layout& layout);
void writePeHeaders(Bytes& file, const Layout& layout);

}  // namespace spl::direct
