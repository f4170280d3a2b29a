// The keyboard of an instructor who presses Enter whenever the program waits, and only then.
#include <conio.h>

#include "internal.h"

// `while (_kbhit()) _getch();` and `while (!_kbhit());` must both end.
enum { kLooksThatMeanWaiting = 50 };
static int looks;
static int pushedBack = EOF;

WEAK int _kbhit(void) {
  if (pushedBack != EOF || looks == kLooksThatMeanWaiting) return 1;
  ++looks;
  return 0;
}
ALIAS(kbhit, _kbhit);

WEAK int _getch(void) {
  int key = pushedBack != EOF ? pushedBack : '\r';
  pushedBack = EOF;
  looks = 0;
  return key;
}
ALIAS(getch, _getch);
ALIAS(_getche, _getch);
ALIAS(getche, _getch);
ALIAS(_getwch, _getch);
ALIAS(_getwche, _getch);

WEAK int _ungetch(int key) { return pushedBack != EOF ? EOF : (pushedBack = key); }
ALIAS(ungetch, _ungetch);

WEAK int _putch(int c) { return putchar(c); }
ALIAS(putch, _putch);

WEAK int _cputs(const char* text) { return fputs(text, stdout) < 0 ? -1 : 0; }
ALIAS(cputs, _cputs);

WEAK int _cprintf(const char* format, ...) {
  WITH_ARGUMENTS_AFTER(format, __spl_print(stdout, format, kNarrow, arguments));
}
ALIAS(_cprintf_s, _cprintf);
ALIAS(cprintf, _cprintf);
