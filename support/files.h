// Reading and writing whole files. Everything here throws Failure with the path and the cause.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace spl {

enum class FileMode {
  Data,        // an existing file keeps its mode and owner
  OnlyCopy,    // the same, and the new contents reach the disk before the old are replaced
  Executable,  // rwxrwxrwx less the umask
};

std::string readFile(const std::filesystem::path& path);

// The file appears whole or not at all. A link is followed; "-" is stdout; a device or a pipe is
// written in place.
void writeFile(const std::filesystem::path& path, std::string_view contents,
               FileMode mode = FileMode::Data);

// Refuses an output that is the same file as an input, under any name.
void refuseToOverwrite(const std::filesystem::path& input, const std::filesystem::path& output);

// Retries short and interrupted writes. On false, errno has the cause.
bool writeAll(int fd, std::string_view bytes);

// A new private folder, removed with its contents on destruction.
class ScratchDirectory {
 public:
  // Under `parent`, or by default under TMPDIR or /tmp.
  explicit ScratchDirectory(const std::filesystem::path& parent = {});
  ScratchDirectory(const ScratchDirectory&) = delete;
  ScratchDirectory& operator=(const ScratchDirectory&) = delete;
  ~ScratchDirectory();

  const std::filesystem::path& path() const { return path_; }

 private:
  std::filesystem::path path_;
};

}  // namespace spl
