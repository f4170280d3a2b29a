#pragma once
#pragma GCC system_header

SPL_BEGIN_C
int(_kbhit)(void);
int(kbhit)(void);
int(_getch)(void);
int(getch)(void);
int(_getche)(void);
int(getche)(void);
int(_getwch)(void);
int(_getwche)(void);
int(_ungetch)(int);
int(ungetch)(int);
int(_putch)(int);
int(putch)(int);
int(_cputs)(const char*);
int(cputs)(const char*);
int(_cprintf)(const char*, ...);
int(_cprintf_s)(const char*, ...);
int(cprintf)(const char*, ...);
SPL_END_C
