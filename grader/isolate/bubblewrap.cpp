#include "grader/isolate/bubblewrap.h"

#include <set>

#include "support/process.h"
#include "support/text.h"

namespace spl::grader {
namespace {

namespace fs = std::filesystem;

// Bubblewrap has had this option since 0.7.
bool canLimitFolderSize(const std::string& bubblewrap) {
  static const bool can =
      contains(runProcess({bubblewrap, "--help"}, "", std::chrono::minutes(1)).output, "--size");
  return can;
}

bool isWithin(const fs::path& path, const fs::path& folder) {
  return path.native().starts_with(folder.native() + "/");
}

// Not all of /usr, because people keep their own files in /usr/src and /usr/local.
std::set<fs::path> toolFolders(const fs::path& compiler) {
  std::set<fs::path> folders = {"/bin", "/lib", "/lib64"};
  fs::path ownPrefix = compiler.parent_path().parent_path();
  for (const fs::path& prefix : {fs::path("/usr"), ownPrefix}) {
    if (prefix != "/usr" && isWithin(prefix, "/usr/lib")) continue;
    for (const char* name : {"bin", "lib", "lib64", "libexec", "include"}) {
      folders.insert(prefix / name);
    }
  }
  return folders;
}

}  // namespace

Bubblewrap::Bubblewrap() {
  auto program = findOnPath("bwrap");
  if (!program) throw isolationUnavailable("bubblewrap (bwrap) is not on PATH");
  add({fs::absolute(*program), "--unshare-all", "--cap-drop", "ALL", "--die-with-parent",
       "--as-pid-1"});
}

void Bubblewrap::show(const fs::path& outside, const fs::path& inside) {
  add({"--ro-bind", outside, inside});
}

void Bubblewrap::share(const fs::path& outside, const fs::path& inside) {
  add({"--bind", outside, inside});
}

void Bubblewrap::addMemoryFolder(const fs::path& inside) {
  constexpr size_t kBytes = size_t{64} << 20;
  if (canLimitFolderSize(arguments_.front())) add({"--size", std::to_string(kBytes)});
  add({"--tmpfs", inside});
}

void Bubblewrap::showSystemTools(const fs::path& compiler) {
  const fs::path root = installationRoot();
  for (const fs::path& folder : toolFolders(compiler)) {
    if (fs::is_symlink(folder)) {
      add({"--symlink", fs::read_symlink(folder), folder});
    } else if (fs::is_directory(folder)) {
      show(folder, folder);
    }
    // A source file could otherwise embed spl, which knows the answers.
    for (const fs::path& own : {root / "bin/spl", root / "libexec/spl"}) {
      if (!isWithin(own, folder) || !fs::exists(own)) continue;
      fs::is_directory(own) ? addMemoryFolder(own) : show("/dev/null", own);
    }
  }
  add({"--ro-bind-try", "/etc/ld.so.cache", "/etc/ld.so.cache"});
  add({"--ro-bind-try", "/etc/alternatives", "/etc/alternatives"});
  add({"--dev-bind", "/dev/null", "/dev/null"});
}

std::vector<std::string> Bubblewrap::commandFor(const fs::path& supervisor) {
  show(supervisor, "/supervisor");
  add({"--remount-ro", "/", "--chdir", "/", "/supervisor"});
  return arguments_;
}

void Bubblewrap::add(std::initializer_list<std::string> arguments) {
  arguments_.insert(arguments_.end(), arguments);
}

Failure isolationUnavailable(const std::string& cause) {
  return {ExitStatus::BadEnvironment,
          "cannot isolate the submissions: " + cause +
              "\nhelp: isolation needs the package bubblewrap, user namespaces and seccomp"
              "\nhelp: as root in a container without namespaces, use --isolation=account"
              "\nhelp: --isolation=none lets submissions do whatever you can; use it only for code "
              "you trust"};
}

}  // namespace spl::grader
