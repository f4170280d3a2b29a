// Runs a user's own program with nobody at the keyboard, again and again. This is no sandbox.
#pragma once

#include <chrono>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <string>

namespace spl::os {

struct ChildPlan {
  std::filesystem::path program;  // absolute
  std::string argument;
  std::filesystem::path folder;  // where it runs
  std::string input;             // its standard input
  uint64_t outputBytes = 0;      // a system may end it once it has printed more than this
  bool mergesStreams = false;    // standard error goes to standard output
};

struct ChildUsage {
  std::chrono::microseconds cpu{0};
  bool isAsleep = false;  // rather than computing, or waiting for a processor
  uint64_t memoryBytes = 0;
  uint64_t printedBytes = 0;  // on the stream that has more
};

struct ChildEnd {
  enum class Kind { Exited, Signalled, Exception } kind = Kind::Exited;
  int code = 0;
  std::string output;  // both are cut at ChildPlan::outputBytes
  std::string errors;
};

// Has one child at a time. While it exists, Ctrl-C takes effect only once the child and the
// scratch folder are gone. It changes this process's environment for good.
class ChildHost {
 public:
  static std::unique_ptr<ChildHost> create();
  virtual ~ChildHost() = default;

  virtual const std::filesystem::path& scratchFolder() const = 0;

  // Throws Failure if the program cannot be started.
  virtual void start(const ChildPlan& plan) = 0;

  // Throws Failure after Ctrl-C.
  virtual bool endsWithin(std::chrono::milliseconds time) = 0;

  virtual ChildUsage usage() = 0;

  // Ends the child and all that it has started. Throws Failure if it turns out never to have run.
  virtual ChildEnd finish() = 0;
};

}  // namespace spl::os
