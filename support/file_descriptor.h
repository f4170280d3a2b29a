#pragma once

#include "support/system/linux.h"  // IWYU pragma: export
