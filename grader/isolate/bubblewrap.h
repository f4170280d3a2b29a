// Builds a bubblewrap command line. The sandbox starts empty, with no network and no /proc.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "support/failure.h"

namespace spl::grader {

class Bubblewrap {
 public:
  // Throws Failure if bubblewrap is not installed.
  Bubblewrap();

  void show(const std::filesystem::path& outside, const std::filesystem::path& inside);
  void share(const std::filesystem::path& outside, const std::filesystem::path& inside);
  void addMemoryFolder(const std::filesystem::path& inside);

  // The programs, libraries and headers that `compiler` needs, and none of spl's own.
  void showSystemTools(const std::filesystem::path& compiler);

  std::vector<std::string> commandFor(const std::filesystem::path& supervisor);

 private:
  void add(std::initializer_list<std::string> arguments);

  std::vector<std::string> arguments_;
};

// The refusal to run students' code unprotected, with what the user can do about it.
Failure isolationUnavailable(const std::string& cause);

}  // namespace spl::grader
