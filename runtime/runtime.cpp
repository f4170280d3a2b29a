#include "runtime/runtime.h"

#include "runtime/reader.h"
#include "runtime/writer.h"

namespace spl::runtime {
namespace {

constexpr int kFailureStatus = 3;
constexpr int kClosedPipeStatus = 141;  // what a shell reports for a program ended by SIGPIPE

struct Place {
  uint32_t line = 0;
  uint32_t column = 0;
};

struct State {
  const char* fileName = nullptr;
  const char* variableBeingRead = nullptr;
  Place lastWrite;
  bool isLineOpen = false;
  MessageWriter message;
  OutputWriter output;
  Reader input;
};

constinit State state;

// A program runs straight through, so its next instructions are never in a cache yet.
void fetchCodeAfter(const void* caller) {
  __builtin_prefetch(static_cast<const char*>(caller) + 2048, 0, 2);
}

// Keeps the output so far, then starts the message.
MessageWriter& beginFailure(Place place) {
  if (state.isLineOpen) state.output.put('\n');
  state.output.flush();
  return state.message << state.fileName << ":" << int64_t{place.line} << ":"
                       << int64_t{place.column} << ": runtime error: ";
}

[[noreturn]] void endFailure() {
  state.message.put('\n');
  state.message.flush();
  system::exit(kFailureStatus);
}

void printSystemError(system::Result error) {
  const char* description = system::describe(error);
  if (description != nullptr) {
    state.message << description;
  } else {
    state.message << "system error " << -error;
  }
}

// Output is buffered, so the failure is blamed on the latest write statement.
void stopIfOutputFailed() {
  if (state.output.error() == 0) return;
  if (system::isClosedPipe(state.output.error())) system::exit(kClosedPipeStatus);
  beginFailure(state.lastWrite) << "cannot write the output: ";
  printSystemError(state.output.error());
  endFailure();
}

void flushAndPrompt(bool isInsideWord) {
  state.output.flush();
  stopIfOutputFailed();
  if (isInsideWord || !system::isTerminal(system::Stream::Input)) return;
  if (!system::isTerminal(system::Stream::Error)) return;
  (state.message << state.variableBeingRead << "? ").flush();
}

[[noreturn]] void failToRead(Reader::Status status, Place place) {
  MessageWriter& message = beginFailure(place);
  message << "cannot read `" << state.variableBeingRead << "`: ";
  if (status == Reader::Status::SystemError) {
    printSystemError(state.input.error());
  } else if (status == Reader::Status::EndOfInput) {
    message << "expected an integer, found the end of input";
  } else {
    bool isInteger = status == Reader::Status::OutOfRange;
    message << (isInteger ? "`" : "expected an integer, found `");
    state.input.word().print(message);
    message << (isInteger ? "` is out of range for a 64-bit integer" : "`");
  }
  endFailure();
}

}  // namespace

extern "C" {

void spl_start(const char* fileName) {
  state.fileName = fileName;
  system::prepare();
}

void spl_finish() {
  state.output.flush();
  stopIfOutputFailed();
  system::exit(0);
}

int64_t spl_read(const char* name, uint32_t line, uint32_t column) {
  fetchCodeAfter(__builtin_return_address(0));
  state.variableBeingRead = name;
  int64_t value = 0;
  Reader::Status status = state.input.readInteger(value, flushAndPrompt);
  if (status != Reader::Status::Ok) failToRead(status, {line, column});
  return value;
}

void spl_write(int64_t value) {
  fetchCodeAfter(__builtin_return_address(0));
  if (state.isLineOpen) state.output.put(' ');
  state.isLineOpen = true;
  state.output << value;
}

void spl_end_line(uint32_t line, uint32_t column) {
  state.output.put('\n');
  state.isLineOpen = false;
  state.lastWrite = {line, column};
  stopIfOutputFailed();
}

void spl_fail_overflow(uint32_t line, uint32_t column) {
  beginFailure({line, column}) << "integer overflow";
  endFailure();
}

void spl_fail_division_by_zero(uint32_t line, uint32_t column) {
  beginFailure({line, column}) << "division by zero";
  endFailure();
}
}

}  // namespace spl::runtime
