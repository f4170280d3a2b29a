// The corner of the Windows API that a console assignment touches: pauses and colours.
#pragma once
#pragma GCC system_header
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef int BOOL;
typedef unsigned char BYTE;
typedef unsigned short WORD;
typedef unsigned DWORD;
typedef unsigned UINT;
typedef void* HANDLE;

#define TRUE 1
#define FALSE 0
#define MAX_PATH 260
#define CP_UTF8 65001
#define STD_OUTPUT_HANDLE (-11)
#define STD_ERROR_HANDLE (-12)
#define FOREGROUND_BLUE 1
#define FOREGROUND_GREEN 2
#define FOREGROUND_RED 4
#define FOREGROUND_INTENSITY 8
#define ZeroMemory(to, size) memset(to, 0, size)

static inline void(Sleep)(DWORD milliseconds) {}
static inline HANDLE(GetStdHandle)(int which) { return 0; }
static inline BOOL(SetConsoleTextAttribute)(HANDLE console, WORD colour) { return TRUE; }
static inline BOOL(SetConsoleOutputCP)(UINT page) { return TRUE; }
