#include <assert.h>
#include "probe.h"

PROBE(holds) { int n = 0; assert(++n == 1); N(n); static_assert(sizeof(int) == 4, "int"); }
#define NDEBUG
#include <assert.h>
PROBE(switched_off) { int n = 0; assert(++n == 5); N(n); }
