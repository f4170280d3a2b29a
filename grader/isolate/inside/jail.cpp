#include "grader/isolate/inside/jail.h"

#include <fcntl.h>
#include <linux/landlock.h>
#include <sys/syscall.h>

#include "support/failure.h"

namespace spl::grader {
namespace {

// Closed if the kernel has no Landlock. Inside the folder, the files' modes decide.
FileDescriptor rulesFor(const std::string& folder) {
  constexpr uint64_t kFirstRights = (LANDLOCK_ACCESS_FS_MAKE_SYM << 1) - 1;
  constexpr uint64_t kRightToTruncate = uint64_t{1} << 14;  // since version 3
  long version =
      ::syscall(SYS_landlock_create_ruleset, nullptr, 0, LANDLOCK_CREATE_RULESET_VERSION);
  uint64_t rights = kFirstRights | (version >= 3 ? kRightToTruncate : 0);

  landlock_ruleset_attr all = {.handled_access_fs = rights};
  FileDescriptor rules(
      static_cast<int>(::syscall(SYS_landlock_create_ruleset, &all, sizeof all, 0)));
  FileDescriptor opened(::open(folder.c_str(), O_PATH | O_CLOEXEC));
  landlock_path_beneath_attr rule = {.allowed_access = rights, .parent_fd = opened.get()};
  if (::syscall(SYS_landlock_add_rule, rules.get(), LANDLOCK_RULE_PATH_BENEATH, &rule, 0) != 0) {
    rules.close();
  }
  return rules;
}

}  // namespace

FileDescriptor enterJail(const std::string& folder) {
  if (::chroot(folder.c_str()) == 0) return FileDescriptor();
  int error = errno;
  FileDescriptor rules = rulesFor(folder);
  if (!rules.isOpen()) throw systemFailure("there is no Landlock, and chroot fails", error);
  return rules;
}

}  // namespace spl::grader
