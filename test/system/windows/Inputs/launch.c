// Starts a program as only a Windows program can.
//   launch line                the command line in LINE, exactly as it is
//   launch holding FILE        the same, while FILE is open as a running program or Word has it
//   launch console [KEYS]      the same on a console, and then prints what its screen holds
#include <stdio.h>
#include <windows.h>

static HANDLE open_console(const wchar_t *name) {
  SECURITY_ATTRIBUTES inheritable = {sizeof inheritable, NULL, TRUE};
  return CreateFileW(name, GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE,
                     &inheritable, OPEN_EXISTING, 0, NULL);
}

static void type(HANDLE keyboard, const wchar_t *keys) {
  for (; *keys; ++keys) {
    INPUT_RECORD key = {KEY_EVENT};
    key.Event.KeyEvent = (KEY_EVENT_RECORD){TRUE, 1, *keys == L'\r' ? VK_RETURN : 0, 0, {*keys}};
    DWORD count;
    WriteConsoleInputW(keyboard, &key, 1, &count);
  }
}

static void print_screen(HANDLE screen, HANDLE out) {
  CONSOLE_SCREEN_BUFFER_INFO info;
  GetConsoleScreenBufferInfo(screen, &info);
  for (SHORT row = 0; row <= info.dwCursorPosition.Y; ++row) {
    wchar_t cells[1024];
    DWORD count;
    ReadConsoleOutputCharacterW(screen, cells, info.dwSize.X, (COORD){0, row}, &count);
    cells[count] = L'\n';
    WriteFile(out, cells, (count + 1) * sizeof *cells, &count, NULL);
  }
}

int wmain(int argc, wchar_t **argv) {
  HANDLE out = GetStdHandle(STD_OUTPUT_HANDLE);
  STARTUPINFOW startup = {sizeof startup};
  wchar_t *line = _wgetenv(L"LINE");
  DWORD flags = 0;
  HANDLE screen = NULL;
  if (wcscmp(argv[1], L"console") == 0 && !_wgetenv(L"HAS_CONSOLE")) {
    // There may be no display, so this starts again on a console without a window.
    SetEnvironmentVariableW(L"HAS_CONSOLE", L"1");
    line = GetCommandLineW();
    flags = CREATE_NO_WINDOW;
    startup.dwFlags = STARTF_USESTDHANDLES;
    startup.hStdOutput = out;
  } else if (wcscmp(argv[1], L"holding") == 0) {
    CreateFileW(argv[2], GENERIC_READ, FILE_SHARE_READ, NULL, OPEN_EXISTING, 0, NULL);
  } else if (wcscmp(argv[1], L"console") == 0) {
    startup.dwFlags = STARTF_USESTDHANDLES;
    startup.hStdInput = open_console(L"CONIN$");
    startup.hStdOutput = startup.hStdError = screen = open_console(L"CONOUT$");
    if (argc > 2) type(startup.hStdInput, argv[2]);
  }
  PROCESS_INFORMATION child;
  if (!CreateProcessW(NULL, line, NULL, NULL, TRUE, flags, NULL, NULL, &startup, &child)) {
    return 99;
  }
  DWORD status;
  WaitForSingleObject(child.hProcess, INFINITE);
  GetExitCodeProcess(child.hProcess, &status);
  if (screen) print_screen(screen, out);
  return status;
}
