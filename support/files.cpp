#include "support/files.h"

#include <fmt/format.h>

#include "support/failure.h"
#include "support/system/system.h"
#include "support/terminal.h"
#include "support/unicode.h"

namespace spl {
namespace {

namespace fs = std::filesystem;

Failure failureAt(std::string_view action, const fs::path& path) {
  const char* cause = os::describeError(errno);
  return {ExitStatus::BadEnvironment,
          fmt::format("{} {}: {}", action, printable(path.string()), cause)};
}

}  // namespace

std::string readFile(const fs::path& path) {
  os::InputFile file(path);
  std::string contents;
  char block[1 << 14];
  while (file.isOpen()) {
    ptrdiff_t count = os::readSome(file.get(), block);
    if (count == 0) return contents;
    if (count < 0) break;
    contents.append(block, count);
  }
  throw failureAt("cannot read", path);
}

void writeFile(const fs::path& path, std::string_view contents, FileMode mode) {
  if (path == "-") return printOutput(contents);
  if (!os::replaceFile(path, contents, mode)) throw failureAt("cannot write", path);
}

void refuseToOverwrite(const fs::path& input, const fs::path& output) {
  if (output == "-" || !os::isSameFile(input, output)) return;
  throw Failure(ExitStatus::BadEnvironment,
                fmt::format("the output {} would overwrite the input {}; name another output",
                            printable(output.string()), printable(input.string())));
}

bool writeAll(int fd, std::string_view bytes) { return os::writeAll(fd, bytes); }

ScratchDirectory::ScratchDirectory(const fs::path& parent) {
  fs::path folder = parent.empty() ? os::temporaryFolder() : parent;
  path_ = os::makePrivateFolder(folder);
  if (path_.empty()) throw failureAt("cannot make a scratch folder in", folder);
}

ScratchDirectory::~ScratchDirectory() { os::removeFolder(path_); }

}  // namespace spl
