// Apart from system.h, so that large_vector.h stays light.
#pragma once

#include <cstddef>

namespace spl::os {

// Advice that a system may ignore.
void preferHugePages(void* block, size_t size);

}  // namespace spl::os
