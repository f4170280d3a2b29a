// The debugging heap and its reports go to the debugger, so nothing of them shows.
#pragma once
#pragma GCC system_header
#include <assert.h>

#define _CrtSetDbgFlag(flags) 0
#define _CrtDumpMemoryLeaks() 0
#define _CrtCheckMemory() 1
#define _CrtSetBreakAlloc(number) 0
#define _CrtSetReportMode(type, mode) 0
#define _CrtSetReportFile(type, file) 0
#define _CRTDBG_ALLOC_MEM_DF 0x1
#define _CRTDBG_CHECK_ALWAYS_DF 0x4
#define _CRTDBG_LEAK_CHECK_DF 0x20
#define _ASSERT(condition) assert(condition)
#define _ASSERTE(condition) assert(condition)
