// Built when a submission fails to, to tell a broken toolchain from a broken submission.
#include <stdio.h>

int main(void) { return printf_s("ok\n") < 0; }
