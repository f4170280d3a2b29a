#include "runtime/runtime.h"

#include "runtime/session.h"

namespace spl::runtime {
namespace {

const char* latestName;
constinit Place latestRead;
constinit Place latestWrite;

// Through an integer, since the result lies outside the list.
template <typename T>
T* at(int32_t distance, const void* list) {
  // NOLINTNEXTLINE(performance-no-int-to-ptr)
  return reinterpret_cast<T*>(reinterpret_cast<intptr_t>(list) + distance);
}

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

void spl_read_list(const SplReadItem* list, uint32_t count) {
  for (const SplReadItem* item = list; item != list + count; ++item) {
    latestName = at<const char>(item->name, list);
    latestRead = {item->line, item->column};
    *at<int64_t>(item->variable, list) = readItem();
  }
}

void spl_write_list(const int32_t* variables, uint32_t count) {
  for (uint32_t i = 0; i < count; ++i) writeItem(*at<int64_t>(variables[i], variables));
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
