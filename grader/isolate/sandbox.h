// Where untrusted processes run: the compiler on a student's sources, and the student's program.
#pragma once

#include <sys/types.h>

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "grader/isolate/channel.h"
#include "grader/vocabulary.h"
#include "support/file_descriptor.h"
#include "support/files.h"

namespace spl::grader {

enum class Isolation {
  Full,     // bubblewrap, seccomp and limits
  Account,  // for root without namespaces: an unused account, seccomp and limits
  None,     // limits alone
};

// The scratch folder for one build and its runs.
class Workplace {
 public:
  // Seen from a workplace, the toolchain's own files are in this folder.
  static constexpr const char* kKit = "../kit";
  static constexpr const char* kProgram = "program";

  // `parent` holds kit/.
  Workplace(const std::filesystem::path& parent, Isolation isolation);

  const std::filesystem::path& path() const { return folder_.path(); }
  Isolation isolation() const { return isolation_; }
  uid_t user() const { return user_; }

  // Both make something that belongs to the workplace's account.
  void addFile(const std::string& name, std::string_view contents) const;
  std::filesystem::path addFolder(const std::string& name) const;

 private:
  void handOver(const std::filesystem::path& path) const;

  ScratchDirectory folder_;
  Isolation isolation_;
  uid_t user_ = 0;
};

class Sandbox {
 public:
  // Sees the system's tools and headers, the kit and the workplace.
  static Sandbox forCompiler(const Workplace& place, const std::filesystem::path& compiler);
  // Sees the workplace's program and one input at a time.
  static Sandbox forProgram(const Workplace& place);

  Sandbox(const Sandbox&) = delete;
  Sandbox& operator=(const Sandbox&) = delete;
  ~Sandbox();

  // Both throw Failure if the sandbox itself fails, which is never the student's doing.
  Run runTool(const std::vector<std::string>& command, const Limits& limits);
  Run runProgram(std::string_view input, const Limits& limits);

 private:
  struct Plan;
  explicit Sandbox(const Plan& plan);

  Run request(const std::vector<std::string>& command, const Limits& limits,
              std::optional<std::string_view> input);
  [[noreturn]] void fail(const std::string& cause) const;

  Isolation isolation_;
  FileDescriptor socket_;
  FileDescriptor log_;  // what bubblewrap and the supervisor complain of
  Channel channel_{-1};
  pid_t process_ = 0;
};

}  // namespace spl::grader
