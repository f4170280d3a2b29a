// The corner of the Windows API that a console assignment touches: the console, pauses, clocks
// and reading a file.
#pragma once
#pragma GCC system_header
#include <ctype.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#define WINAPI
#define CALLBACK
#define VOID void
#define UNREFERENCED_PARAMETER(name) ((void)(name))
#define ARRAYSIZE(array) _countof(array)
#define ZeroMemory(to, size) memset(to, 0, size)
#define SecureZeroMemory(to, size) memset(to, 0, size)
#define CopyMemory(to, from, size) memcpy(to, from, size)

typedef char CHAR, *LPSTR;
typedef unsigned char BYTE, UCHAR, BOOLEAN;
typedef short SHORT;
typedef unsigned short WORD, USHORT;
typedef int BOOL, INT, LONG;
typedef unsigned DWORD, *LPDWORD, UINT, ULONG;
typedef long long LONGLONG;
typedef unsigned long long ULONGLONG;
typedef size_t SIZE_T;
typedef wchar_t WCHAR, *LPWSTR;
typedef const char* LPCSTR;
typedef const wchar_t* LPCWSTR;
typedef void *HANDLE, *HWND, *HMODULE, *PVOID, *LPVOID;

#ifdef UNICODE
typedef wchar_t TCHAR;
#define __TEXT(text) L##text
#define SPL_A_OR_W(name) name##W
#else
typedef char TCHAR;
#define __TEXT(text) text
#define SPL_A_OR_W(name) name##A
#endif
typedef TCHAR* LPTSTR;
typedef const TCHAR* LPCTSTR;
#define TEXT(text) __TEXT(text)

typedef struct _COORD {
  SHORT X, Y;
} COORD;
typedef struct _SMALL_RECT {
  SHORT Left, Top, Right, Bottom;
} SMALL_RECT;
typedef struct _CONSOLE_SCREEN_BUFFER_INFO {
  COORD dwSize, dwCursorPosition;
  WORD wAttributes;
  SMALL_RECT srWindow;
  COORD dwMaximumWindowSize;
} CONSOLE_SCREEN_BUFFER_INFO;
typedef struct _CONSOLE_CURSOR_INFO {
  DWORD dwSize;
  BOOL bVisible;
} CONSOLE_CURSOR_INFO;
typedef union _LARGE_INTEGER {
  struct {
    DWORD LowPart;
    LONG HighPart;
  };
  LONGLONG QuadPart;
} LARGE_INTEGER;

#define TRUE 1
#define FALSE 0
#define MAX_PATH 260
#define CP_ACP 0
#define CP_UTF8 65001
#define MB_OK 0
#define MB_ICONERROR 0x10
#define MB_ICONINFORMATION 0x40
#define ERROR_SUCCESS 0
#define ERROR_FILE_NOT_FOUND 2
#define ERROR_ACCESS_DENIED 5

#define INVALID_HANDLE_VALUE ((HANDLE)(-1))
#define STD_INPUT_HANDLE ((DWORD)(-10))
#define STD_OUTPUT_HANDLE ((DWORD)(-11))
#define STD_ERROR_HANDLE ((DWORD)(-12))

#define FOREGROUND_BLUE 0x1
#define FOREGROUND_GREEN 0x2
#define FOREGROUND_RED 0x4
#define FOREGROUND_INTENSITY 0x8
#define BACKGROUND_BLUE 0x10
#define BACKGROUND_GREEN 0x20
#define BACKGROUND_RED 0x40
#define BACKGROUND_INTENSITY 0x80
#define ENABLE_PROCESSED_INPUT 0x1
#define ENABLE_LINE_INPUT 0x2
#define ENABLE_ECHO_INPUT 0x4
#define ENABLE_QUICK_EDIT_MODE 0x40
#define ENABLE_EXTENDED_FLAGS 0x80
#define ENABLE_VIRTUAL_TERMINAL_INPUT 0x200
#define ENABLE_PROCESSED_OUTPUT 0x1
#define ENABLE_WRAP_AT_EOL_OUTPUT 0x2
#define ENABLE_VIRTUAL_TERMINAL_PROCESSING 0x4
#define DISABLE_NEWLINE_AUTO_RETURN 0x8

#define GENERIC_READ 0x80000000U
#define GENERIC_WRITE 0x40000000U
#define FILE_SHARE_READ 0x1
#define FILE_SHARE_WRITE 0x2
#define CREATE_NEW 1
#define CREATE_ALWAYS 2
#define OPEN_EXISTING 3
#define OPEN_ALWAYS 4
#define FILE_ATTRIBUTE_DIRECTORY 0x10
#define FILE_ATTRIBUTE_ARCHIVE 0x20
#define FILE_ATTRIBUTE_NORMAL 0x80
#define INVALID_FILE_ATTRIBUTES ((DWORD)(-1))
#define INVALID_FILE_SIZE ((DWORD)(-1))

SPL_BEGIN_C
HANDLE(GetStdHandle)(DWORD);
HWND(GetConsoleWindow)(void);
BOOL(AllocConsole)(void);
BOOL(SetConsoleCtrlHandler)(BOOL (*)(DWORD), BOOL);
BOOL(SetConsoleScreenBufferSize)(HANDLE, COORD);
BOOL(SetConsoleWindowInfo)(HANDLE, BOOL, const SMALL_RECT*);
BOOL(GetConsoleMode)(HANDLE, DWORD*);
BOOL(SetConsoleMode)(HANDLE, DWORD);
UINT(GetConsoleCP)(void);
BOOL(SetConsoleCP)(UINT);
UINT(GetConsoleOutputCP)(void);
BOOL(SetConsoleOutputCP)(UINT);
BOOL(SetConsoleTextAttribute)(HANDLE, WORD);
BOOL(GetConsoleScreenBufferInfo)(HANDLE, CONSOLE_SCREEN_BUFFER_INFO*);
BOOL(SetConsoleCursorPosition)(HANDLE, COORD);
BOOL(GetConsoleCursorInfo)(HANDLE, CONSOLE_CURSOR_INFO*);
BOOL(SetConsoleCursorInfo)(HANDLE, const CONSOLE_CURSOR_INFO*);
BOOL(SetConsoleTitleA)(LPCSTR);
BOOL(SetConsoleTitleW)(LPCWSTR);
BOOL(FillConsoleOutputAttribute)(HANDLE, WORD, DWORD, COORD, DWORD*);
BOOL(FillConsoleOutputCharacterA)(HANDLE, CHAR, DWORD, COORD, DWORD*);
BOOL(FillConsoleOutputCharacterW)(HANDLE, WCHAR, DWORD, COORD, DWORD*);
BOOL(FlushConsoleInputBuffer)(HANDLE);
BOOL(WriteConsoleA)(HANDLE, const void*, DWORD, DWORD*, void*);
BOOL(WriteConsoleW)(HANDLE, const void*, DWORD, DWORD*, void*);

HANDLE(CreateFileA)(LPCSTR, DWORD, DWORD, void*, DWORD, DWORD, HANDLE);
HANDLE(CreateFileW)(LPCWSTR, DWORD, DWORD, void*, DWORD, DWORD, HANDLE);
BOOL(ReadFile)(HANDLE, void*, DWORD, DWORD*, void*);
BOOL(WriteFile)(HANDLE, const void*, DWORD, DWORD*, void*);
BOOL(CloseHandle)(HANDLE);
DWORD(GetFileSize)(HANDLE, DWORD*);
DWORD(GetFileAttributesA)(LPCSTR);
DWORD(GetFileAttributesW)(LPCWSTR);
DWORD(GetCurrentDirectoryA)(DWORD, LPSTR);
DWORD(GetLastError)(void);
void(SetLastError)(DWORD);

int(MultiByteToWideChar)(UINT, DWORD, LPCSTR, int, LPWSTR, int);
int(WideCharToMultiByte)(UINT, DWORD, LPCWSTR, int, LPSTR, int, LPCSTR, BOOL*);

void(Sleep)(DWORD);
BOOL(Beep)(DWORD, DWORD);
DWORD(GetTickCount)(void);
ULONGLONG(GetTickCount64)(void);
BOOL(QueryPerformanceCounter)(LARGE_INTEGER*);
BOOL(QueryPerformanceFrequency)(LARGE_INTEGER*);
BOOL(IsDebuggerPresent)(void);
void(OutputDebugStringA)(LPCSTR);
void(OutputDebugStringW)(LPCWSTR);
int(MessageBoxA)(HWND, LPCSTR, LPCSTR, UINT);
int(MessageBoxW)(HWND, LPCWSTR, LPCWSTR, UINT);
void(ExitProcess)(UINT);
SPL_END_C

// On Windows these are macros, and so take two different types.
#if defined __cplusplus && !defined NOMINMAX
template <typename _Left, typename _Right>
auto(min)(_Left __left, _Right __right) {
  return __min(__left, __right);
}
template <typename _Left, typename _Right>
auto(max)(_Left __left, _Right __right) {
  return __max(__left, __right);
}
#endif

#define lstrlenA (int)strlen
#define lstrlenW (int)wcslen
#define lstrcmpA strcmp
#define lstrcmpW wcscmp
#define lstrcpyA strcpy
#define lstrcpyW wcscpy
#define lstrcatA strcat
#define lstrcatW wcscat

#define SetConsoleTitle SPL_A_OR_W(SetConsoleTitle)
#define FillConsoleOutputCharacter SPL_A_OR_W(FillConsoleOutputCharacter)
#define WriteConsole SPL_A_OR_W(WriteConsole)
#define CreateFile SPL_A_OR_W(CreateFile)
#define GetFileAttributes SPL_A_OR_W(GetFileAttributes)
#define OutputDebugString SPL_A_OR_W(OutputDebugString)
#define MessageBox SPL_A_OR_W(MessageBox)
#define lstrlen SPL_A_OR_W(lstrlen)
#define lstrcmp SPL_A_OR_W(lstrcmp)
#define lstrcpy SPL_A_OR_W(lstrcpy)
#define lstrcat SPL_A_OR_W(lstrcat)
