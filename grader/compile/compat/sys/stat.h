#pragma once
#pragma GCC system_header
// <direct.h> makes mkdir a macro.
#pragma push_macro("mkdir")
#undef mkdir
#include_next <sys/stat.h>
#pragma pop_macro("mkdir")

#define _stat stat
#define _stat64 stat
#define _stati64 stat
#define _fstat fstat
#define _fstat64 fstat
#define _S_IFMT __S_IFMT
#define _S_IFDIR __S_IFDIR
#define _S_IFREG __S_IFREG
#define _S_IREAD __S_IREAD
#define _S_IWRITE __S_IWRITE
// Strict C hides these here.
#ifndef S_IFMT
#define S_IFMT __S_IFMT
#define S_IFDIR __S_IFDIR
#define S_IFREG __S_IFREG
#define S_IREAD __S_IREAD
#define S_IWRITE __S_IWRITE
#endif
