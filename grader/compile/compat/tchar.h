#pragma once
#pragma GCC system_header

typedef char TCHAR;
typedef char _TCHAR;
#define _T(text) text
#define _tmain main
#define _tfopen fopen
#define _tfopen_s fopen_s
#define _tprintf printf
