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

[[noreturn]] void spl_fail_overflow(uint32_t line, uint32_t column);
[[noreturn]] void spl_fail_division_by_zero(uint32_t line, uint32_t column);
}
