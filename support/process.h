// Trusted child processes, such as Graphviz. No shell is involved.
#pragma once

#include <chrono>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace spl {

struct ProcessResult {
  int status = 0;  // the exit status, or 128 plus the signal
  bool timedOut = false;
  std::string output;
  std::string errors;
};

// Runs arguments[0], looked up on PATH, to its end. Throws Failure if it cannot be started.
ProcessResult runProcess(const std::vector<std::string>& arguments, std::string_view input,
                         std::chrono::milliseconds timeLimit);

std::optional<std::filesystem::path> findOnPath(std::string_view program);

// The folder above bin/ or libexec/spl/, wherever the installation has been moved.
std::filesystem::path installationRoot();

// How many processors this process may use.
unsigned availableCores();

}  // namespace spl
