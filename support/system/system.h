// All that portable code asks of an operating system, but for child processes (support/process.h).
// The build picks the files of one system from this folder.
//
// Text is UTF-8 on every system. A function that fails leaves the cause in errno.
#pragma once

#include <cerrno>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "support/files.h"

namespace spl::os {

// An open file is a small number. These three are open from the start.
inline constexpr int kStandardInput = 0;
inline constexpr int kStandardOutput = 1;
inline constexpr int kStandardError = 2;

// -1 on failure.
int openForReading(const std::filesystem::path& path);
void closeFile(int file);

// How many bytes were read: 0 at the end, and -1 on failure.
ptrdiff_t readSome(int file, std::span<char> buffer);

bool writeAll(int file, std::string_view bytes);

// Nothing for a pipe or a device.
std::optional<uint64_t> sizeOfFile(int file);

// Does the work of reading a whole file of `size` bytes without copying them. The view is private,
// writable and one byte longer. Null if the file must be read instead.
char* mapFile(int file, size_t size);
void unmapFile(char* view, size_t size);

// See writeFile.
bool replaceFile(const std::filesystem::path& path, std::string_view contents, FileMode mode);

// Whether both name one ordinary file. An `input` of "-" is standard input.
bool isSameFile(const std::filesystem::path& input, const std::filesystem::path& output);

std::filesystem::path temporaryFolder();

// A new folder in `parent` that is this user's alone, as an absolute path. Empty on failure.
std::filesystem::path makePrivateFolder(const std::filesystem::path& parent);
void removeFolder(const std::filesystem::path& folder);

bool isTerminal(int file);

// Whether the terminal behind `file` understands the escape sequences for colour.
bool showsColour(int file);

// Empty if it is not set.
std::string environmentVariable(const char* name);

// Windows's C library calls a file that is in use a "Resource device".
inline const char* describeError(int error) {
  return error == EBUSY ? "Another program is using it" : std::strerror(error);
}

// Closes its file on destruction.
class InputFile {
 public:
  explicit InputFile(const std::filesystem::path& path) : file_(openForReading(path)) {}
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;
  ~InputFile() {
    if (isOpen()) closeFile(file_);
  }

  bool isOpen() const { return file_ >= 0; }
  int get() const { return file_; }

 private:
  int file_;
};

}  // namespace spl::os
