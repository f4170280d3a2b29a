#pragma GCC system_header
#include_next <math.h>

// Strict C hides these here.
#if defined _USE_MATH_DEFINES && !defined M_PI
#define M_E 2.718281828459045235
#define M_LN2 0.693147180559945309
#define M_LN10 2.302585092994045684
#define M_PI 3.141592653589793238
#define M_PI_2 (M_PI / 2)
#define M_PI_4 (M_PI / 4)
#define M_SQRT2 1.414213562373095049
#endif
