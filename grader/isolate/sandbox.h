// Where untrusted processes run: the compiler on a student's sources, and the student's program.
#pragma once

#include <sys/types.h>

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "grader/isolate/account.h"
#include "grader/isolate/channel.h"
#include "grader/vocabulary.h"
#include "support/failure.h"
#include "support/files.h"
#include "support/system/linux.h"

namespace spl::grader {

enum class Isolation {
  Full,     // bubblewrap, seccomp and limits
  Account,  // for root without namespaces: an unused account, a jail, seccomp and limits
  None,     // limits alone
};

// Containers are small: Gradescope's have 768 MB. Under Isolation::Account, no process gets more.
inline constexpr uint64_t kMemoryInAContainer = uint64_t{512} << 20;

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
  uid_t user() const { return account_ ? account_->id() : 0; }

  // Both make something that belongs to the workplace's account.
  void addFile(const std::string& name, std::string_view contents) const;
  std::filesystem::path addFolder(const std::string& name) const;

 private:
  void handOver(const std::filesystem::path& path) const;

  std::optional<UnusedAccount> account_;  // held until its files are gone
  ScratchDirectory folder_;
  Isolation isolation_;
};

// A sandbox has broken down, or cannot start what it was asked to. Whether the machine or the
// submission is to blame shows only when a program that is known to be good is tried.
class SandboxFailure : public Failure {
 public:
  SandboxFailure(const Failure& withHelp, std::string cause)
      : Failure(withHelp), cause_(std::move(cause)) {}

  const std::string& cause() const { return cause_; }

 private:
  std::string cause_;
};

class Sandbox {
 public:
  // Sees the system's tools and headers, the kit and the workplace.
  static Sandbox forCompiler(const Workplace& place, const std::filesystem::path& compiler);
  // Sees the workplace's program and one input at a time.
  static Sandbox forProgram(const Workplace& place);

  Sandbox(Sandbox&&) = default;
  ~Sandbox();

  // Both throw SandboxFailure.
  Run runTool(const std::vector<std::string>& command, const Limits& limits);
  Run runProgram(std::string_view input, const Limits& limits, Capture capture = Capture::Streams);

 private:
  struct Plan;
  explicit Sandbox(const Plan& plan);

  Run request(const std::vector<std::string>& command, Limits limits,
              std::optional<std::string_view> input, Capture capture);
  [[noreturn]] void fail(const std::string& cause) const;

  Isolation isolation_;
  FileDescriptor socket_;
  FileDescriptor log_;  // what bubblewrap and the supervisor complain of
  Channel channel_{-1};
  pid_t process_ = 0;
};

}  // namespace spl::grader
