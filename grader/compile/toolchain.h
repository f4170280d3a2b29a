// The C compilers, their options, and the kit of files that every build shares.
#pragma once

#include <filesystem>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "grader/choose/project.h"
#include "grader/isolate/sandbox.h"

namespace spl::grader {

enum class Dialect {
  VisualC,  // ISO C and Microsoft's additions, and none of the names that POSIX takes
  PosixC,   // for work done on Linux or a Mac
  Cpp,
};

struct CompileOptions {
  Dialect dialect = Dialect::VisualC;
  Settings project;
  bool wholeCppLibrary = false;
  bool zeroesVariables = true;  // compilers before gcc 12 and clang 16 refuse to
};

using Command = std::vector<std::string>;

class Compiler {
 public:
  Compiler(std::filesystem::path path, bool imitatesMicrosoft);

  const std::filesystem::path& path() const { return path_; }
  bool isClang() const;

  Command compileCommand(const CompileOptions& options, const std::string& source,
                         const std::string& object) const;
  Command linkCommand(const Command& inputs, bool isCpp) const;
  // The same link in a third of the time, with the usual parts of the libraries joined beforehand.
  // It counts only if isQuickLinkGood: the student may have a name that those parts have too.
  Command quickLinkCommand(const Command& inputs, bool isCpp) const;

 private:
  std::filesystem::path path_;
  bool imitatesMicrosoft_;
};

// Makes an object file call the stand-ins in place of the system's functions.
Command redirectCommand(const std::string& object);

bool isQuickLinkGood(const Run& link);

class Toolchain {
 public:
  // `compiler` is a name or a path, or empty for gcc and clang. Throws Failure if it does not work
  // or cannot be isolated.
  Toolchain(const std::string& compiler, Isolation isolation, std::filesystem::path scratch);

  // gcc comes first, since its code acts more like Microsoft's where C leaves things open.
  const Compiler& compiler() const { return compiler_; }
  // clang in its Microsoft mode, which accepts more.
  const std::optional<Compiler>& secondCompiler() const { return secondCompiler_; }

  Workplace newWorkplace() const { return {scratch_, isolation_}; }
  static Limits limits();

  // Throws Failure if not even a trivial program builds, so that no student is blamed for it.
  void confirmItWorks() const;

 private:
  void buildKit();
  void addToKit(std::string_view name, std::string_view contents) const;
  void require(const Run& run) const;

  Compiler compiler_;
  std::optional<Compiler> secondCompiler_;
  Isolation isolation_;
  std::filesystem::path scratch_;
  mutable std::mutex confirming_;
  mutable bool confirmed_ = false;
};

inline bool succeeded(const Run& run) { return run.ending == Ending::Exited && run.code == 0; }

}  // namespace spl::grader
