#pragma once
#pragma GCC system_header
#include <ctype.h>
#include <string.h>

#ifdef _UNICODE
typedef wchar_t TCHAR;
#define __T(text) L##text
#define SPL_EITHER(narrow, wide) wide
#else
typedef char TCHAR;
#define __T(text) text
#define SPL_EITHER(narrow, wide) narrow
#endif

typedef TCHAR _TCHAR;
typedef SPL_EITHER(int, wint_t) _TINT;
#define _T(text) __T(text)
#define _TEXT(text) __T(text)

#define _tmain SPL_EITHER(main, wmain)
#define _tprintf SPL_EITHER(printf, wprintf)
#define _tprintf_s SPL_EITHER(printf_s, wprintf_s)
#define _ftprintf SPL_EITHER(fprintf, fwprintf)
#define _ftprintf_s SPL_EITHER(fprintf_s, fwprintf_s)
#define _stprintf SPL_EITHER(sprintf, _swprintf)
#define _stprintf_s SPL_EITHER(sprintf_s, swprintf_s)
#define _sntprintf SPL_EITHER(_snprintf, _snwprintf)
#define _sntprintf_s SPL_EITHER(_snprintf_s, _snwprintf_s)
#define _tscanf_s SPL_EITHER(scanf_s, wscanf_s)
#define _ftscanf_s SPL_EITHER(fscanf_s, fwscanf_s)
#define _stscanf_s SPL_EITHER(sscanf_s, swscanf_s)
#define _tfopen SPL_EITHER(fopen, _wfopen)
#define _tfopen_s SPL_EITHER(fopen_s, _wfopen_s)
#define _taccess SPL_EITHER(_access, _waccess)
#define _tperror SPL_EITHER(perror, _wperror)
#define _tsystem SPL_EITHER(system, _wsystem)
#define _fgettc SPL_EITHER(fgetc, fgetwc)
#define _gettc SPL_EITHER(getc, getwc)
#define _gettchar SPL_EITHER(getchar, getwchar)
#define _ungettc SPL_EITHER(ungetc, ungetwc)
#define _fgetts SPL_EITHER(fgets, fgetws)
#define _fputtc SPL_EITHER(fputc, fputwc)
#define _puttchar SPL_EITHER(putchar, putwchar)
#define _fputts SPL_EITHER(fputs, fputws)
#define _putts SPL_EITHER(puts, _putws)
#define _gettch SPL_EITHER(_getch, _getwch)
#define _tcslen SPL_EITHER(strlen, wcslen)
#define _tcscmp SPL_EITHER(strcmp, wcscmp)
#define _tcsncmp SPL_EITHER(strncmp, wcsncmp)
#define _tcsicmp SPL_EITHER(_stricmp, _wcsicmp)
#define _tcsnicmp SPL_EITHER(_strnicmp, _wcsnicmp)
#define _tcscpy SPL_EITHER(strcpy, wcscpy)
#define _tcscpy_s SPL_EITHER(strcpy_s, wcscpy_s)
#define _tcsncpy SPL_EITHER(strncpy, wcsncpy)
#define _tcsncpy_s SPL_EITHER(strncpy_s, wcsncpy_s)
#define _tcscat SPL_EITHER(strcat, wcscat)
#define _tcscat_s SPL_EITHER(strcat_s, wcscat_s)
#define _tcsncat_s SPL_EITHER(strncat_s, wcsncat_s)
#define _tcschr SPL_EITHER(strchr, wcschr)
#define _tcsrchr SPL_EITHER(strrchr, wcsrchr)
#define _tcsstr SPL_EITHER(strstr, wcsstr)
#define _tcsdup SPL_EITHER(_strdup, _wcsdup)
#define _tcstok_s SPL_EITHER(strtok_s, wcstok_s)
#define _ttoi SPL_EITHER(atoi, _wtoi)
#define _tstoi SPL_EITHER(atoi, _wtoi)
#define _istalpha SPL_EITHER(isalpha, iswalpha)
#define _istalnum SPL_EITHER(isalnum, iswalnum)
#define _istdigit SPL_EITHER(isdigit, iswdigit)
#define _istspace SPL_EITHER(isspace, iswspace)
#define _istpunct SPL_EITHER(ispunct, iswpunct)
#define _istupper SPL_EITHER(isupper, iswupper)
#define _istlower SPL_EITHER(islower, iswlower)
#define _totlower SPL_EITHER(tolower, towlower)
#define _totupper SPL_EITHER(toupper, towupper)
#define _TEOF SPL_EITHER(EOF, WEOF)
