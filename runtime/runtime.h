// What a running program calls. Executables link this code, and `spl run` calls it too.
//
// The runtime is freestanding: no libc, no heap, no constructors.
#pragma once

#include <stdint.h>

extern "C" {

// The first and the last call of a program. `fileName` is for messages. If system::exit() returns
// to a host by an exception, spl_start() can begin another program.
void spl_start(const char* fileName);
[[noreturn]] void spl_finish();

// The next integer from stdin, for the variable `name` at that position in the source.
int64_t spl_read(const char* name, uint32_t line, uint32_t column);

// One item of a write statement, and the end of the statement at that position.
void spl_write(int64_t value);
void spl_end_line(uint32_t line, uint32_t column);

// Many items in one call. A program runs each instruction once, so a long list is faster as data
// for a loop than as code. `variable` and `name` are distances in bytes from the start of the list.
struct SplReadItem {
  int32_t variable;
  int32_t name;
  uint32_t line;
  uint32_t column;
};
void spl_read_list(const SplReadItem* list, uint32_t count);
void spl_write_list(const int32_t* variables, uint32_t count);

[[noreturn]] void spl_fail_overflow(uint32_t line, uint32_t column);
[[noreturn]] void spl_fail_division_by_zero(uint32_t line, uint32_t column);
}
