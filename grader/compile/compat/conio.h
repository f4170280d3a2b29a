#pragma once
#pragma GCC system_header

SPL_EXTERN int(_getch)(void);
SPL_EXTERN int(_getche)(void);
SPL_EXTERN int(_kbhit)(void);
SPL_EXTERN int(getch)(void);
SPL_EXTERN int(getche)(void);
SPL_EXTERN int(kbhit)(void);
