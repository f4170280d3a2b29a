/* Each of Microsoft's functions must do here what it does there. */
#include <conio.h>
#include <string.h>
#include <tchar.h>
#define CHECK(test) if (!(test)) { printf("Error: %s\n", #test); exit(1); }

void uses_library(void)
{
    char a[16], word[8], letter, *rest;
    int number;
    FILE *none;
    CHECK(fopen_s(&none, "no such file", "r") == ENOENT && none == NULL);
    CHECK(strcpy_s(a, sizeof a, "ab") == 0 && strcat_s(a, _countof(a), "cd") == 0);
    CHECK(strncat_s(a, sizeof a, "efg", 1) == 0 && strcmp(a, "abcde") == 0);
    strncpy_s(a, 4, "abcdef", _TRUNCATE);
    CHECK(strcmp(a, "abc") == 0 && strnlen_s(a, 2) == 2);
    CHECK(sprintf_s(a, sizeof a, "%d-%s", 12, "x") == 4 && strcmp(a, "12-x") == 0);
    CHECK(_snprintf_s(a, sizeof a, _TRUNCATE, "%c", 'q') == 1 && strcmp(a, "q") == 0);
    CHECK(sscanf_s("ab 7% skip z", "%s %d%% %*s %c", word, 8, &number, &letter, 1) == 3);
    CHECK(strcmp(word, "ab") == 0 && number == 7 && letter == 'z');
    CHECK(_stricmp("Read", "rEAD") == 0 && _stricmp("a", "B") < 0 && _strnicmp("ab", "AC", 1) == 0);
    CHECK(strcmp(_strupr(_strdup("ab")), "AB") == 0 && strcmp(strdup("c"), "c") == 0);
    memcpy_s(a, sizeof a, "x,,y", 5);
    CHECK(*strtok_s(a, ",", &rest) == 'x' && *strtok_s(NULL, ",", &rest) == 'y');
    CHECK(strtok_s(NULL, ",", &rest) == NULL);
    CHECK(_itoa_s(-42, a, sizeof a, 10) == 0 && strcmp(a, "-42") == 0);
    CHECK(strcmp(itoa(255, a, 16), "ff") == 0 && max(1, 2) == 2 && __iscsymf('_'));
    CHECK(fprintf_s(stderr, _T("\n")) == 1 && _getch() == '\r' && getchar() == '\n');
}
