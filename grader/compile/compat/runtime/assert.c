#include "internal.h"

WEAK void __ms___assert_fail(const char* condition, const char* file, unsigned line) {
  fprintf(stderr, "Assertion failed: %s, file %s, line %u\n", condition, file, line);
  abort();
}
