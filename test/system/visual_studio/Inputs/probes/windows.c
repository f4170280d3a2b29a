#include <windows.h>
#include "probe.h"

/* Under the tests Wine has no console, and these calls fail. On one they succeed, as documented. */
#define SUCCEEDS(call) N(DOCUMENTED(1, (call) != 0))

PROBE(types) { N(sizeof(BOOL)); N(sizeof(BYTE)); N(sizeof(WORD)); N(sizeof(DWORD)); N(sizeof(HANDLE)); N(MAX_PATH); N(TRUE); }
PROBE(more_types) { N(sizeof(LONG)); N(sizeof(COORD)); N(sizeof(CONSOLE_SCREEN_BUFFER_INFO)); N(sizeof(LARGE_INTEGER)); }
PROBE(constants) { N(STD_INPUT_HANDLE); N(ENABLE_VIRTUAL_TERMINAL_PROCESSING); N(BACKGROUND_RED); N(FOREGROUND_INTENSITY); N(CP_UTF8); N(INVALID_FILE_ATTRIBUTES); N(GENERIC_READ); }
PROBE(handles) { HANDLE out = GetStdHandle(STD_OUTPUT_HANDLE); N(out != NULL); N(out != GetStdHandle(STD_ERROR_HANDLE)); }
PROBE(modes) { DWORD mode = 0; HANDLE out = GetStdHandle(STD_OUTPUT_HANDLE); N(out != INVALID_HANDLE_VALUE); SUCCEEDS(GetConsoleMode(out, &mode)); SUCCEEDS(SetConsoleMode(out, mode | 4)); }
PROBE(code_pages) { SUCCEEDS(SetConsoleCP(1252)); SUCCEEDS(SetConsoleOutputCP(CP_UTF8)); N(DOCUMENTED(CP_UTF8, GetConsoleOutputCP())); SUCCEEDS(SetConsoleTitle(TEXT("Parser"))); }
PROBE(colours) { CONSOLE_SCREEN_BUFFER_INFO info; COORD home = {0, 0}; DWORD n; HANDLE out = GetStdHandle(STD_OUTPUT_HANDLE); SUCCEEDS(SetConsoleTextAttribute(out, 12)); SUCCEEDS(GetConsoleScreenBufferInfo(out, &info)); SUCCEEDS(FillConsoleOutputCharacter(out, ' ', 9, home, &n)); SUCCEEDS(SetConsoleCursorPosition(out, home)); }
PROBE(clocks) { DWORD before = GetTickCount(); LARGE_INTEGER a, b; QueryPerformanceCounter(&a); Sleep(40); QueryPerformanceCounter(&b); N(GetTickCount() >= before); N(b.QuadPart > a.QuadPart); N(QueryPerformanceFrequency(&a) != 0); }
PROBE(reading_a_file) {
    char s[9]; DWORD n;
    make_file("api.txt", "a\r\n");
    HANDLE file = CreateFileA("api.txt", GENERIC_READ, FILE_SHARE_READ, NULL, OPEN_EXISTING, FILE_ATTRIBUTE_NORMAL, NULL);
    N(GetFileSize(file, NULL)); N(ReadFile(file, s, 9, &n, NULL)); B(s, n); N(ReadFile(file, s, 9, &n, NULL)); N(n); N(CloseHandle(file));
}
PROBE(missing_file) { N(CreateFileW(L"none.txt", GENERIC_READ, 0, NULL, OPEN_EXISTING, 0, NULL) == INVALID_HANDLE_VALUE); N(GetLastError()); N(GetFileAttributesA("none.txt")); N(GetFileAttributes(TEXT(".")) & FILE_ATTRIBUTE_DIRECTORY); }
PROBE(text) { WCHAR w[9]; char s[9]; N(MultiByteToWideChar(CP_UTF8, 0, "ab", -1, NULL, 0)); N(MultiByteToWideChar(CP_ACP, 0, "ab", -1, w, 9)); W(w); N(WideCharToMultiByte(CP_UTF8, 0, w, -1, s, 9, NULL, NULL)); S(s); N(lstrlen(s)); N(lstrcmp("a", "c")); ZeroMemory(s, 9); N(s[1]); }
