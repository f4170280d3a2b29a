#include "runtime/runtime.h"

#include "runtime/session.h"

namespace spl::runtime {
namespace {

const char* latestName;
constinit Place latestRead;
constinit Place latestWrite;

}  // namespace

const char* nameBeingRead() { return latestName; }
Place placeBeingRead() { return latestRead; }
Place placeOfLatestWrite() { return latestWrite; }

extern "C" {

void spl_start(const char* fileName) { startSession(fileName); }
void spl_finish() { finishSession(); }

int64_t spl_read(const char* name, uint32_t line, uint32_t column) {
  fetchCodeAhead();
  latestName = name;
  latestRead = {line, column};
  return readItem();
}

void spl_write(int64_t value) {
  fetchCodeAhead();
  writeItem(value);
}

void spl_end_line(uint32_t line, uint32_t column) {
  latestWrite = {line, column};
  endLine();
}

void spl_fail_overflow(uint32_t line, uint32_t column) { failWithOverflow({line, column}); }

void spl_fail_division_by_zero(uint32_t line, uint32_t column) {
  failWithDivisionByZero({line, column});
}
}

}  // namespace spl::runtime
