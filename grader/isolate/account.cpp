#include "grader/isolate/account.h"

#include <fmt/format.h>
#include <grp.h>
#include <pwd.h>
#include <sys/socket.h>
#include <sys/un.h>

#include <filesystem>
#include <fstream>
#include <sstream>

#include "support/failure.h"
#include "support/text.h"

namespace spl::grader {
namespace {

// The range that systems keep for short-lived accounts, so none owns a file.
constexpr uid_t kFirstAccount = 61184;
constexpr uid_t kLastAccount = 65519;

// Closed if another holds the claim. It is a name in the kernel, which is freed however its holder
// ends, and on which nobody listens.
FileDescriptor claimAccount(uid_t id) {
  FileDescriptor claim(::socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0));
  sockaddr_un name = {.sun_family = AF_UNIX};
  fmt::format_to(name.sun_path + 1, "spl-account-{}", id);
  if (::bind(claim.get(), reinterpret_cast<const sockaddr*>(&name), sizeof name) == 0) return claim;
  if (errno != EADDRINUSE) throw systemFailure("cannot claim an unused account");
  return FileDescriptor();
}

bool processHasId(const std::filesystem::path& process, uid_t id) {
  std::ifstream status(process / "status");
  for (std::string line; std::getline(status, line);) {
    std::istringstream fields(line);
    std::string label;
    fields >> label;
    if (!isOneOf(label, {"Uid:", "Gid:", "Groups:"})) continue;
    for (uid_t held = 0; fields >> held;) {
      if (held == id) return true;
    }
    if (label == "Groups:") break;
  }
  return false;
}

bool isAccountInUse(uid_t id) {
  if (::getpwuid(id) != nullptr || ::getgrgid(id) != nullptr) return true;
  std::error_code noProc;
  for (const auto& entry : std::filesystem::directory_iterator("/proc", noProc)) {
    if (isNumber(entry.path().filename().native()) && processHasId(entry, id)) return true;
  }
  return false;
}

}  // namespace

UnusedAccount::UnusedAccount() {
  for (id_ = kFirstAccount; id_ <= kLastAccount; ++id_) {
    claim_ = claimAccount(id_);
    if (claim_.isOpen() && !isAccountInUse(id_)) return;
  }
  throw Failure(ExitStatus::BadEnvironment,
                fmt::format("--isolation=account finds no unused account from {} to {}",
                            kFirstAccount, kLastAccount));
}

}  // namespace spl::grader
