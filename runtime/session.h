// One run of a program: its streams, and the messages with which it fails.
//
// Two interfaces stand on this. runtime.h is told a position with every call, and direct/ looks
// positions up only when it needs one.
#pragma once

#include "runtime/reader.h"
#include "runtime/writer.h"

#pragma GCC visibility push(hidden)
namespace spl::runtime {

struct Place {
  uint32_t line = 0;
  uint32_t column = 0;
};

// Each interface defines these three.
const char* nameBeingRead();
Place placeBeingRead();
Place placeOfLatestWrite();

// All zeros is the initial state, so it takes no room in the executable.
struct Session {
  const char* fileName = nullptr;
  bool isLineOpen = false;
  MessageWriter message;
  OutputWriter output;
  Reader input;
};

extern constinit Session session;

// Forgets any earlier run in this process.
void startSession(const char* fileName);
[[noreturn]] void finishSession();

[[noreturn]] void failWithOverflow(Place place);
[[noreturn]] void failWithDivisionByZero(Place place);
[[noreturn]] void failToRead(Reader::Status status);
[[noreturn]] void failToWrite();
void flushAndPrompt(bool isInsideWord);

[[gnu::always_inline]] inline int64_t readItem() {
  int64_t value = 0;
  Reader::Status status = session.input.readInteger(value, flushAndPrompt);
  if (status != Reader::Status::Ok) failToRead(status);
  return value;
}

[[gnu::always_inline]] inline void writeItem(int64_t value) {
  session.output.putNumber(value, session.isLineOpen);
  session.isLineOpen = true;
}

inline void endLine() {
  session.output.put('\n');
  session.isLineOpen = false;
  if (session.output.error() != 0) failToWrite();
}

// A program runs straight through, so its next instructions are never in a cache yet.
[[gnu::always_inline]] inline void fetchCodeAhead() {
#ifndef __wasm__
  __builtin_prefetch(static_cast<const char*>(__builtin_return_address(0)) + 2048, 0, 2);
#endif
}

}  // namespace spl::runtime
#pragma GCC visibility pop
