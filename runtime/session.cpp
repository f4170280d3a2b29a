#include "runtime/session.h"

namespace spl::runtime {

constinit Session session;

namespace {

constexpr int kFailureStatus = 3;
constexpr int kClosedPipeStatus = 141;  // what a shell reports for a program ended by SIGPIPE

// Keeps the output so far, then starts the message.
MessageWriter& beginFailure(Place place) {
  if (session.isLineOpen) session.output.put('\n');
  session.output.flush();
  return session.message << session.fileName << ":" << int64_t{place.line} << ":"
                         << int64_t{place.column} << ": runtime error: ";
}

[[noreturn]] void endFailure() {
  session.message.put('\n');
  session.message.flush();
  system::exit(kFailureStatus);
}

void printSystemError(system::Result error) {
  const char* description = system::describe(error);
  if (description != nullptr) {
    session.message << description;
  } else {
    session.message << "system error " << -error;
  }
}

void flushOutput() {
  session.output.flush();
  if (session.output.error() != 0) failToWrite();
}

}  // namespace

void startSession(const char* fileName) {
  session.fileName = fileName;
  session.isLineOpen = false;
  session.message.reset();
  session.output.reset();
  session.input.reset();
  system::prepare();
}

void finishSession() {
  flushOutput();
  system::exit(0);
}

void failWithOverflow(Place place) {
  beginFailure(place) << "integer overflow";
  endFailure();
}

void failWithDivisionByZero(Place place) {
  beginFailure(place) << "division by zero";
  endFailure();
}

void failToRead(Reader::Status status) {
  MessageWriter& message = beginFailure(placeBeingRead());
  message << "cannot read `" << nameBeingRead() << "`: ";
  if (status == Reader::Status::SystemError) {
    printSystemError(session.input.error());
  } else if (status == Reader::Status::EndOfInput) {
    message << "expected an integer, found the end of input";
  } else {
    bool isInteger = status == Reader::Status::OutOfRange;
    message << (isInteger ? "`" : "expected an integer, found `");
    session.input.word().print(message);
    message << (isInteger ? "` is out of range for a 64-bit integer" : "`");
  }
  endFailure();
}

// Output is buffered, so the failure is blamed on the latest write statement.
void failToWrite() {
  if (system::isClosedPipe(session.output.error())) system::exit(kClosedPipeStatus);
  beginFailure(placeOfLatestWrite()) << "cannot write the output: ";
  printSystemError(session.output.error());
  endFailure();
}

void flushAndPrompt(bool isInsideWord) {
  flushOutput();
  if (isInsideWord || !system::isTerminal(system::Stream::Input)) return;
  if (!system::isTerminal(system::Stream::Error)) return;
  (session.message << nameBeingRead() << "? ").flush();
}

}  // namespace spl::runtime
