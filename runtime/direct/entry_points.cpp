// What the code of the direct back end calls. See image.h.
#include "runtime/direct/image.h"
#include "runtime/session.h"

#pragma GCC visibility push(hidden)
namespace spl::runtime {

// NOLINTBEGIN(readability-identifier-naming): the linker script and the assembly use these.
extern "C" {
extern const ImageHeader spl_header;
uint32_t spl_divisions_begun;
}
// NOLINTEND(readability-identifier-naming)

namespace {

const Program& program() { return spl_header.program; }

// Through an integer, since the result lies outside the header.
char* pointerTo(Address address) {
  uintptr_t base = reinterpret_cast<uintptr_t>(&spl_header) - kImageAddress;
  return reinterpret_cast<char*>(base + address);  // NOLINT(performance-no-int-to-ptr)
}

// Reads one table forwards.
class Cursor {
 public:
  uint32_t taken() const { return taken_; }

  uint32_t next(Address table) {
    uint32_t number = 0;
    for (unsigned shift = 0;; shift += 7) {
      auto byte = static_cast<uint8_t>(pointerTo(table)[bytesRead_++]);
      number |= uint32_t{byte & 0x7FU} << shift;
      if (byte < 0x80) break;
    }
    ++taken_;
    return number;
  }

 private:
  uint32_t bytesRead_ = 0;
  uint32_t taken_ = 0;
};

// A program that compiles is all ASCII, so a column counts bytes.
Place placeAt(uint32_t offset) {
  Cursor lines;
  while (true) {
    uint32_t length = lines.next(program().lines);
    if (length == 0 || offset < length) return {lines.taken(), offset + 1};
    offset -= length;
  }
}

// The place that the first `count` steps of the table lead to.
Place placeAfter(uint32_t count, Address table) {
  uint32_t offset = 0;
  for (Cursor steps; steps.taken() < count;) {
    uint32_t step = steps.next(table);
    offset += step % 2 == 0 ? step / 2 : ~(step / 2);
  }
  return placeAt(offset);
}

uint32_t readsBegun;
uint32_t writesEnded;

[[noreturn]] void onOverflow() {
  const char* afterStub = static_cast<const char*>(__builtin_return_address(0));
  uint32_t count = (afterStub - pointerTo(program().stubs)) / kStubSize;
  failWithOverflow(placeAfter(count, program().checks));
}

}  // namespace

// Each prompt goes on from the one before.
const char* nameBeingRead() {
  static constinit Cursor names;
  static uint32_t offset;
  while (names.taken() < readsBegun) offset = names.next(program().readNames);
  return pointerTo(program().strings + offset);
}

Place placeBeingRead() { return placeAfter(readsBegun, program().reads); }
Place placeOfLatestWrite() { return placeAfter(writesEnded, program().writes); }

extern "C" {

// Linux enters with the stack aligned for a call, not as if one had been made.
[[gnu::force_align_arg_pointer]] void spl_direct_start() {
  system::preload(pointerTo(program().code), pointerTo(program().codeEnd));
  startSession(pointerTo(program().strings));
  using Code = void(char* variables, void (*onOverflow)());
  reinterpret_cast<Code*>(pointerTo(program().code))(pointerTo(program().variables), onOverflow);
}

int64_t spl_direct_read() {
  fetchCodeAhead();
  ++readsBegun;
  return readItem();
}

void spl_direct_write(int64_t value) {
  fetchCodeAhead();
  writeItem(value);
}

void spl_direct_end_line() {
  ++writesEnded;
  endLine();
}

[[noreturn]] void spl_direct_finish() { finishSession(); }

[[noreturn]] void spl_direct_fail_division(int64_t divisor) {
  Place place = placeAfter(spl_divisions_begun, program().divisions);
  if (divisor == 0) failWithDivisionByZero(place);
  failWithOverflow(place);
}
}

}  // namespace spl::runtime
#pragma GCC visibility pop
