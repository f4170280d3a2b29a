// Apart from system.h, so that large_vector.h stays light.
#pragma once

#include <cstddef>

namespace spl::os {

// Advice that a system may ignore.
void preferHugePages(void* block, size_t size);

// Gives whole pages back to the system. What they held is lost.
void discardPages(void* block, size_t size);

}  // namespace spl::os
