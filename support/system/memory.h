// Apart from system.h, so that large_vector.h stays light.
#pragma once

#include <cstddef>

namespace spl::os {

// Advice that a system may ignore.
void preferHugePages(void* block, size_t size);

// Frees the whole pages among the first `size` bytes of a block that starts a page. What was
// written there is lost. A mapped file's own bytes are read again if they are used.
void releasePages(void* block, size_t size);

}  // namespace spl::os
