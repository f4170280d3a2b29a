// The program seems to have a console, on which colours and the cursor leave no trace.
#include <direct.h>
#include <fcntl.h>
#include <io.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>
#include <windows.h>

#include "internal.h"

// A handle is a descriptor plus one, so that none is NULL.
// NOLINTNEXTLINE(performance-no-int-to-ptr): a handle is a number.
static HANDLE handleOf(int descriptor) { return (HANDLE)(intptr_t)(descriptor + 1); }
static int descriptorOf(HANDLE handle) { return (int)(intptr_t)handle - 1; }

static DWORD lastError;

WEAK DWORD GetLastError(void) { return lastError; }
WEAK void SetLastError(DWORD error) { lastError = error; }

static BOOL failed(void) {
  lastError = errno == ENOENT ? ERROR_FILE_NOT_FOUND : ERROR_ACCESS_DENIED;
  return FALSE;
}

static BOOL report(DWORD* done, long count) {
  if (done != NULL) *done = count < 0 ? 0 : (DWORD)count;
  return count >= 0 || failed();
}

// The console.

static DWORD consoleMode = ENABLE_PROCESSED_OUTPUT | ENABLE_WRAP_AT_EOL_OUTPUT;
static UINT inputPage = 437;
static UINT outputPage = 437;
static CONSOLE_CURSOR_INFO cursor = {25, TRUE};
static CONSOLE_SCREEN_BUFFER_INFO screen = {{120, 30}, {0, 0}, 7, {0, 0, 119, 29}, {120, 30}};

WEAK HANDLE GetStdHandle(DWORD which) { return handleOf((int)(STD_INPUT_HANDLE - which)); }
WEAK HWND GetConsoleWindow(void) { return &screen; }
WEAK BOOL GetConsoleMode(HANDLE console, DWORD* mode) { return *mode = consoleMode, TRUE; }
WEAK BOOL SetConsoleMode(HANDLE console, DWORD mode) { return consoleMode = mode, TRUE; }
WEAK UINT GetConsoleCP(void) { return inputPage; }
WEAK BOOL SetConsoleCP(UINT page) { return inputPage = page, TRUE; }
WEAK UINT GetConsoleOutputCP(void) { return outputPage; }
WEAK BOOL SetConsoleOutputCP(UINT page) { return outputPage = page, TRUE; }
WEAK BOOL SetConsoleTitleA(LPCSTR title) { return TRUE; }
WEAK BOOL SetConsoleTitleW(LPCWSTR title) { return TRUE; }
WEAK BOOL AllocConsole(void) { return FALSE; }
WEAK BOOL SetConsoleCtrlHandler(BOOL (*handler)(DWORD), BOOL adds) { return TRUE; }
WEAK BOOL SetConsoleScreenBufferSize(HANDLE console, COORD size) { return TRUE; }
WEAK BOOL SetConsoleWindowInfo(HANDLE console, BOOL isAbsolute, const SMALL_RECT* to) {
  return TRUE;
}
WEAK BOOL FlushConsoleInputBuffer(HANDLE console) { return TRUE; }
WEAK BOOL SetConsoleTextAttribute(HANDLE console, WORD colour) {
  return screen.wAttributes = colour, TRUE;
}
WEAK BOOL SetConsoleCursorPosition(HANDLE console, COORD at) {
  return screen.dwCursorPosition = at, TRUE;
}
WEAK BOOL GetConsoleCursorInfo(HANDLE console, CONSOLE_CURSOR_INFO* to) {
  return *to = cursor, TRUE;
}
WEAK BOOL SetConsoleCursorInfo(HANDLE console, const CONSOLE_CURSOR_INFO* from) {
  return cursor = *from, TRUE;
}
WEAK BOOL GetConsoleScreenBufferInfo(HANDLE console, CONSOLE_SCREEN_BUFFER_INFO* to) {
  return *to = screen, TRUE;
}
WEAK BOOL FillConsoleOutputAttribute(HANDLE console, WORD colour, DWORD count, COORD at,
                                     DWORD* done) {
  return report(done, count);
}
WEAK BOOL FillConsoleOutputCharacterA(HANDLE console, CHAR c, DWORD count, COORD at, DWORD* done) {
  return report(done, count);
}
WEAK BOOL FillConsoleOutputCharacterW(HANDLE console, WCHAR c, DWORD count, COORD at, DWORD* done) {
  return report(done, count);
}

WEAK BOOL WriteConsoleW(HANDLE console, const void* text, DWORD count, DWORD* done, void* unused) {
  return report(done,
                fwprintf_s(descriptorOf(console) == 2 ? stderr : stdout, L"%.*s", count, text));
}

// Files.

WEAK HANDLE CreateFileA(LPCSTR name, DWORD access, DWORD sharing, void* security, DWORD creation,
                        DWORD attributes, HANDLE model) {
  int flags = !(access & GENERIC_WRITE) ? O_RDONLY : access & GENERIC_READ ? O_RDWR : O_WRONLY;
  if (creation != OPEN_EXISTING) flags |= O_CREAT;
  flags |= creation == CREATE_NEW ? O_EXCL : creation == CREATE_ALWAYS ? O_TRUNC : 0;
  int descriptor = _open(name, flags | _O_BINARY);
  return descriptor >= 0 || failed() ? handleOf(descriptor) : INVALID_HANDLE_VALUE;
}

WEAK HANDLE CreateFileW(LPCWSTR name, DWORD access, DWORD sharing, void* security, DWORD creation,
                        DWORD attributes, HANDLE model) {
  char* narrow = __spl_narrowCopy(name);
  HANDLE file = CreateFileA(narrow, access, sharing, security, creation, attributes, model);
  free(narrow);
  return file;
}

WEAK BOOL ReadFile(HANDLE file, void* to, DWORD room, DWORD* done, void* overlapped) {
  return report(done, read(descriptorOf(file), to, room));
}

WEAK BOOL WriteFile(HANDLE file, const void* from, DWORD count, DWORD* done, void* overlapped) {
  return report(done, write(descriptorOf(file), from, count));
}
ALIAS(WriteConsoleA, WriteFile);

WEAK BOOL CloseHandle(HANDLE file) { return report(NULL, close(descriptorOf(file))); }

WEAK DWORD GetFileSize(HANDLE file, DWORD* upperHalf) {
  if (upperHalf != NULL) *upperHalf = 0;
  return (DWORD)_filelength(descriptorOf(file));
}

WEAK DWORD GetFileAttributesA(LPCSTR name) {
  struct stat status;
  if (!report(NULL, stat(__spl_localName(name), &status))) return INVALID_FILE_ATTRIBUTES;
  return S_ISDIR(status.st_mode) ? FILE_ATTRIBUTE_DIRECTORY : FILE_ATTRIBUTE_ARCHIVE;
}

WEAK DWORD GetFileAttributesW(LPCWSTR name) {
  char* narrow = __spl_narrowCopy(name);
  DWORD attributes = GetFileAttributesA(narrow);
  free(narrow);
  return attributes;
}

WEAK DWORD GetCurrentDirectoryA(DWORD room, LPSTR to) {
  char folder[PATH_MAX];
  if (_getcwd(folder, sizeof folder) == NULL) return failed();
  DWORD length = (DWORD)strlen(folder);
  if (length < room) strcpy(to, folder);
  return length < room ? length : length + 1;
}

// Text. Inputs are ASCII, on which all code pages agree.

static int convertText(const void* from, int count, int fromWidth, void* to, int room) {
  if (count < 0) count = (int)lengthWithin(from, _TRUNCATE, fromWidth) + 1;
  for (int i = 0; i < count && i < room; ++i) {
    unsigned char c = narrowed(unitAt(from, i, fromWidth));
    setUnit(to, i, fromWidth == kWide ? kNarrow : kWide, c);
  }
  return room == 0 || count <= room ? count : 0;
}

WEAK int MultiByteToWideChar(UINT page, DWORD flags, LPCSTR from, int count, LPWSTR to, int room) {
  return convertText(from, count, kNarrow, to, room);
}

WEAK int WideCharToMultiByte(UINT page, DWORD flags, LPCWSTR from, int count, LPSTR to, int room,
                             LPCSTR fallback, BOOL* usedFallback) {
  if (usedFallback != NULL) *usedFallback = FALSE;
  return convertText(from, count, kWide, to, room);
}

// Time. A pause takes none, but the clocks count it.

static long long sleptMicroseconds;

static long long microseconds(void) { return sleptMicroseconds + clock(); }

WEAK void Sleep(DWORD milliseconds) { sleptMicroseconds += 1000LL * milliseconds; }
WEAK BOOL Beep(DWORD hertz, DWORD milliseconds) { return TRUE; }
WEAK ULONGLONG GetTickCount64(void) { return microseconds() / 1000; }
WEAK DWORD GetTickCount(void) { return (DWORD)(microseconds() / 1000); }
WEAK BOOL QueryPerformanceCounter(LARGE_INTEGER* to) { return to->QuadPart = microseconds(), TRUE; }
WEAK BOOL QueryPerformanceFrequency(LARGE_INTEGER* to) { return to->QuadPart = 1000000, TRUE; }

// What goes to a debugger or a window is no part of the answer.

WEAK BOOL IsDebuggerPresent(void) { return FALSE; }
WEAK void OutputDebugStringA(LPCSTR text) {}
WEAK void OutputDebugStringW(LPCWSTR text) {}
WEAK int MessageBoxA(HWND owner, LPCSTR text, LPCSTR title, UINT kind) { return 1; }
WEAK int MessageBoxW(HWND owner, LPCWSTR text, LPCWSTR title, UINT kind) { return 1; }

WEAK void ExitProcess(UINT status) {
  fflush(NULL);
  _exit((int)status);
}
