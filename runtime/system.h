// All that the runtime asks of an operating system. One file for each system defines it.
#pragma once

#include <stddef.h>
#include <stdint.h>

namespace spl::runtime::system {

enum class Stream { Input, Output, Error };

// A count of bytes or, if negative, the system's error code negated.
using Result = int64_t;

void prepare();

// A hint that all of these bytes are about to be read.
void preload(const char* begin, const char* end);

// These wait, retry when interrupted, and may move fewer bytes than asked. 0 is the end of input.
Result read(char* bytes, size_t capacity);
Result write(Stream stream, const char* bytes, size_t size);

bool isTerminal(Stream stream);
bool isClosedPipe(Result error);

// Words for the errors that users meet, or null.
const char* describe(Result error);

[[noreturn]] void exit(int status);

}  // namespace spl::runtime::system
