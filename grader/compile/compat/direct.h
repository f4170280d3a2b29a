#pragma once
#pragma GCC system_header

SPL_BEGIN_C
char*(_getcwd)(char*, int);
int(_chdir)(const char*);
int(_mkdir)(const char*);
int(_rmdir)(const char*);
#ifndef __cplusplus
char*(getcwd)(char*, size_t);
int(chdir)(const char*);
int(rmdir)(const char*);
#endif
SPL_END_C

#ifdef __cplusplus
#include <unistd.h>
#endif
#define mkdir(name, ...) _mkdir(name)
