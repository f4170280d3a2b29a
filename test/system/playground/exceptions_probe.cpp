// Throws and catches in the ways that the core does. `probe` returns the line of the first
// expectation that failed, or 0.
#include <stdexcept>
#include <vector>

#include "playground/core/exceptions.h"

namespace {

int alive = 0;
int firstFailure = 0;

void expect(bool holds, int line = __builtin_LINE()) {
  if (!holds && firstFailure == 0) firstFailure = line;
}

struct Counted {
  Counted() { ++alive; }
  Counted(const Counted& /*other*/) { ++alive; }
  ~Counted() { --alive; }
  int mark = 7;
};

struct Both : std::runtime_error, Counted {
  Both() : std::runtime_error("both") {}
};

struct SeesUnwinding {
  ~SeesUnwinding() { expect(spl::playground::isUnwinding()); }
};

[[gnu::noinline]] void throwBoth() {
  Counted local;
  SeesUnwinding witness;
  throw Both();
}

[[gnu::noinline]] void passByOtherHandlers() {
  try {
    throwBoth();
  } catch (const std::logic_error&) {
    expect(false);
  } catch (int) {
    expect(false);
  }
}

[[gnu::noinline]] void rethrow() {
  try {
    throwBoth();
  } catch (...) {
    try {
      throw;
    } catch (const Both&) {
      expect(alive == 1);
    }
    throw;
  }
}

[[gnu::noinline]] void replace() {
  try {
    throwBoth();
  } catch (const std::exception& first) {
    expect(first.what()[0] == 'b');
    throw Counted();
  }
}

void expectCounted(void (*thrower)()) {
  try {
    thrower();
    expect(false);
  } catch (const std::out_of_range&) {
    expect(false);
  } catch (const Counted& caught) {
    expect(caught.mark == 7 && alive == 1);
  }
  expect(alive == 0 && !spl::playground::isUnwinding());
}

}  // namespace

[[clang::export_name("probe")]] int probe() {
  for (auto* thrower : {throwBoth, passByOtherHandlers, rethrow, replace}) expectCounted(thrower);
  try {
    expect(std::vector<int>().at(1) == -1);
  } catch (const std::logic_error&) {
    return firstFailure;
  }
  return __LINE__;
}
