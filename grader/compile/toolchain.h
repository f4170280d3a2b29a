// The C compiler, its options, and the kit of files that every build shares.
#pragma once

#include <filesystem>
#include <mutex>
#include <string>
#include <vector>

#include "grader/isolate/sandbox.h"

namespace spl::grader {

enum class Dialect {
  VisualC,  // ISO C and Microsoft's additions, and none of the names that POSIX takes
  PosixC,   // for work done on Linux or a Mac
  Cpp,
};

using Command = std::vector<std::string>;

class Toolchain {
 public:
  // `compiler` is a name or a path, or empty for gcc or else clang. Throws Failure if it does not
  // work or cannot be isolated.
  Toolchain(const std::string& compiler, Isolation isolation, std::filesystem::path scratch);

  const std::filesystem::path& compiler() const { return compiler_; }
  Workplace newWorkplace() const { return {scratch_, isolation_}; }

  Command compileCommand(Dialect dialect, const std::string& source,
                         const std::string& object) const;
  Command linkCommand(const Command& inputs, bool isCpp) const;
  // The same link in a third of the time, with the usual parts of the C library joined beforehand.
  // It counts only if isQuickLinkGood: the student may have a name that those parts have too.
  Command quickLinkCommand(const Command& inputs, bool isCpp) const;
  static bool isQuickLinkGood(const Run& link);
  static Limits limits();

  // Throws Failure if not even a trivial program builds, so that no student is blamed for it.
  void confirmItWorks() const;

 private:
  void buildKit();
  void joinUsualLibrary(const Workplace& place, Sandbox& sandbox) const;
  void require(const Run& run) const;

  std::filesystem::path compiler_;
  Isolation isolation_;
  std::filesystem::path scratch_;
  bool isClang_;
  bool zeroesVariables_ = true;
  mutable std::mutex confirming_;
  mutable bool confirmed_ = false;
};

inline bool succeeded(const Run& run) { return run.ending == Ending::Exited && run.code == 0; }

}  // namespace spl::grader
