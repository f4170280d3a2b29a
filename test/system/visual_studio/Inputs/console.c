/* Linked into programs for Wine, whose output the tests read from a pipe. The instructor has a
   console, and there stdout is flushed after each call: see "Stream I/O" in Microsoft's reference.
   A crash ends the program at once, without Wine's debugger. */
#include <stdio.h>
#define WIN32_LEAN_AND_MEAN
#include <windows.h>

static LONG WINAPI end_at_once(EXCEPTION_POINTERS *crash)
{
    return TerminateProcess(GetCurrentProcess(), crash->ExceptionRecord->ExceptionCode);
}

__attribute__((constructor)) static void act_as_a_console(void)
{
    setvbuf(stdout, NULL, _IONBF, 0);
    setvbuf(stderr, NULL, _IONBF, 0);
    AddVectoredExceptionHandler(1, end_at_once);
}
