// The way to run a program that `spl test` hands to the marker: as it is, on this machine.
#pragma once

#include <filesystem>
#include <memory>

#include "assignment/run.h"
#include "support/system/child.h"

namespace spl::assignment {

class LocalProgram {
 public:
  explicit LocalProgram(const std::filesystem::path& executable);

  // A RunProgram. Throws Failure if the program cannot be started.
  Run run(std::string_view input, const Limits& limits);

 private:
  Run runOnce(std::string_view input, const Limits& limits, bool mergesStreams);
  Outcome watch(const Limits& limits);

  std::filesystem::path executable_;
  std::unique_ptr<os::ChildHost> host_ = os::ChildHost::create();
  bool hasRun_ = false;
};

}  // namespace spl::assignment
