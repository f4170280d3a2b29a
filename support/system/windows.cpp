#include "support/system/windows.h"

#include <fmt/format.h>

#include <algorithm>
#include <atomic>
#include <locale>

#include "support/system/memory.h"
#include "support/system/system.h"
#include "support/text.h"

namespace spl::os {
namespace {

namespace fs = std::filesystem;

constexpr DWORD kShareAll = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;
constexpr size_t kMostAtOnce = size_t{1} << 20;

std::atomic<int> deferrals = 0;
std::atomic<bool> wasInterrupted = false;

// Windows calls this in a thread of its own.
BOOL WINAPI noteInterrupt(DWORD /*event*/) {
  wasInterrupted = true;
  // If the window is being closed, the process ends as soon as this returns.
  while (deferrals > 0) ::Sleep(10);
  return FALSE;
}

// Real handles are multiples of four, so they are never taken for the standard streams.
HANDLE handleOf(int file) {
  return file <= kStandardError ? ::GetStdHandle(STD_INPUT_HANDLE - file) : LongToHandle(file);
}

bool failWith(int error) {
  errno = error;
  return false;
}

// A path of about MAX_PATH or more works only in full, behind \\?\.
std::wstring systemName(const fs::path& path) {
  constexpr size_t kLongestPlain = MAX_PATH - 13;
  std::wstring full = textFrom([&](wchar_t* text, DWORD room) {
    return ::GetFullPathNameW(path.c_str(), room, text, nullptr);
  });
  if (full.size() <= kLongestPlain || full.starts_with(LR"(\\?\)")) return full;
  return full.starts_with(LR"(\\)") ? LR"(\\?\UNC)" + full.substr(1) : LR"(\\?\)" + full;
}

Handle openExisting(const fs::path& path, DWORD access) {
  return Handle(::CreateFileW(systemName(path).c_str(), access, kShareAll, nullptr, OPEN_EXISTING,
                              0, nullptr));
}

// Windows says only that access is denied where the path is a folder.
bool failToOpen(const fs::path& path) {
  setErrno();
  DWORD attributes = ::GetFileAttributesW(systemName(path).c_str());
  if (attributes != INVALID_FILE_ATTRIBUTES && (attributes & FILE_ATTRIBUTE_DIRECTORY) != 0) {
    errno = EISDIR;
  }
  return false;
}

// A console's code page is seldom UTF-8, so its text goes both ways as UTF-16.
ptrdiff_t readConsole(HANDLE console, std::span<char> buffer) {
  constexpr wchar_t kCtrlZ = 0x1A;
  static std::string unread;
  if (unread.empty()) {
    std::wstring line(8192, L'\0');
    DWORD count = 0;
    if (::ReadConsoleW(console, line.data(), line.size(), &count, nullptr) == 0) {
      setErrno();
      return -1;
    }
    line.resize(count);
    if (!line.starts_with(kCtrlZ)) unread = narrow(line);
  }
  size_t count = unread.copy(buffer.data(), buffer.size());
  unread.erase(0, count);
  return static_cast<ptrdiff_t>(count);
}

bool writeConsole(HANDLE console, std::string_view bytes) {
  std::wstring text = widen(bytes);
  for (std::wstring_view rest = text; !rest.empty();) {
    auto count = static_cast<DWORD>(std::min<size_t>(rest.size(), 8192));
    if (count < rest.size() && IS_HIGH_SURROGATE(rest[count - 1])) --count;
    if (::WriteConsoleW(console, rest.data(), count, &count, nullptr) == 0) return setErrno();
    rest.remove_prefix(count);
  }
  return true;
}

// What the new file takes over from the one that it replaces.
struct Inheritance {
  fs::path name;  // with links followed
  DWORD attributes = 0;
  std::vector<char> permissions;  // a security descriptor, or empty
};

Inheritance inheritanceOf(const Handle& file, const fs::path& path) {
  std::wstring name = textFrom([&](wchar_t* text, DWORD room) {
    return ::GetFinalPathNameByHandleW(file.get(), text, room, FILE_NAME_NORMALIZED);
  });
  if (name.empty()) name = systemName(path);  // Some network drives cannot tell.
  DWORD size = 0;
  ::GetFileSecurityW(name.c_str(), DACL_SECURITY_INFORMATION, nullptr, 0, &size);
  std::vector<char> permissions(size);
  if (::GetFileSecurityW(name.c_str(), DACL_SECURITY_INFORMATION, permissions.data(), size,
                         &size) == 0) {
    permissions.clear();
  }
  DWORD attributes = ::GetFileAttributesW(name.c_str());
  return {name, attributes == INVALID_FILE_ATTRIBUTES ? 0 : attributes, permissions};
}

// Tries names in `folder` until `create` succeeds. Empty on failure.
template <typename Create>
fs::path createUnderNewName(const fs::path& folder, std::string_view prefix, Create create) {
  static std::atomic<unsigned> counter = 0;
  while (true) {
    fs::path name = systemName(
        folder / fmt::format("{}-{}-{}.tmp", prefix, ::GetCurrentProcessId(), counter++));
    if (create(name.c_str())) return name;
    setErrno();
    if (errno != EEXIST) return {};
  }
}

// A virus scanner or an indexer often holds a new file for a moment.
bool moveOver(const fs::path& from, const fs::path& to, DWORD flags) {
  for (DWORD pause = 1;; pause *= 2) {
    if (::MoveFileExW(from.c_str(), to.c_str(), MOVEFILE_REPLACE_EXISTING | flags) != 0)
      return true;
    setErrno();
    if (pause > 512 || (errno != EACCES && errno != EBUSY)) return false;
    ::Sleep(pause);
  }
}

bool writeBesideAndMove(Inheritance target, std::string_view contents, FileMode mode) {
  DeferredInterrupts whileTheTemporaryExists;
  SECURITY_ATTRIBUTES security = {sizeof security, nullptr, FALSE};
  if (!target.permissions.empty()) security.lpSecurityDescriptor = target.permissions.data();
  DWORD attributes = target.attributes & (FILE_ATTRIBUTE_HIDDEN | FILE_ATTRIBUTE_ENCRYPTED);
  Handle file;
  fs::path temporary = createUnderNewName(target.name.parent_path(), ".spl", [&](auto* name) {
    file =
        Handle(::CreateFileW(name, GENERIC_WRITE, 0, &security, CREATE_NEW, attributes, nullptr));
    return file.isOpen();
  });
  if (temporary.empty()) return false;
  bool isOnlyCopy = mode == FileMode::OnlyCopy;
  if (writeAll(file.number(), contents) &&
      (!isOnlyCopy || ::FlushFileBuffers(file.get()) != 0 || setErrno()) &&
      (file.close() || setErrno()) &&
      moveOver(temporary, target.name, isOnlyCopy ? MOVEFILE_WRITE_THROUGH : 0)) {
    return true;
  }
  file.close();
  ::DeleteFileW(temporary.c_str());
  return false;
}

std::optional<std::array<DWORD, 3>> identityOf(HANDLE file) {
  BY_HANDLE_FILE_INFORMATION facts = {};
  if (::GetFileType(file) != FILE_TYPE_DISK || ::GetFileInformationByHandle(file, &facts) == 0) {
    return std::nullopt;
  }
  return std::array{facts.dwVolumeSerialNumber, facts.nFileIndexHigh, facts.nFileIndexLow};
}

}  // namespace

std::wstring widen(std::string_view text) {
  std::wstring wide(text.size(), L'\0');
  auto size = static_cast<int>(text.size());
  wide.resize(::MultiByteToWideChar(CP_UTF8, 0, text.begin(), size, wide.data(), size));
  return wide;
}

std::string narrow(std::wstring_view text) {
  std::string bytes(3 * text.size(), '\0');
  auto size = static_cast<int>(text.size());
  bytes.resize(::WideCharToMultiByte(CP_UTF8, 0, text.begin(), size, bytes.data(), 3 * size,
                                     nullptr, nullptr));
  return bytes;
}

bool setErrno() {
  switch (::GetLastError()) {
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND:
    case ERROR_INVALID_DRIVE:
    case ERROR_INVALID_NAME:
    case ERROR_BAD_PATHNAME:
    case ERROR_BAD_NETPATH:
    case ERROR_BAD_NET_NAME: return failWith(ENOENT);
    case ERROR_ACCESS_DENIED:
    case ERROR_NETWORK_ACCESS_DENIED: return failWith(EACCES);
    case ERROR_SHARING_VIOLATION:
    case ERROR_LOCK_VIOLATION:
    case ERROR_USER_MAPPED_FILE: return failWith(EBUSY);
    case ERROR_FILE_EXISTS:
    case ERROR_ALREADY_EXISTS: return failWith(EEXIST);
    case ERROR_DISK_FULL:
    case ERROR_HANDLE_DISK_FULL: return failWith(ENOSPC);
    case ERROR_BROKEN_PIPE:
    case ERROR_NO_DATA:
    case ERROR_PIPE_NOT_CONNECTED: return failWith(EPIPE);
    case ERROR_WRITE_PROTECT: return failWith(EROFS);
    case ERROR_FILENAME_EXCED_RANGE: return failWith(ENAMETOOLONG);
    case ERROR_INVALID_HANDLE: return failWith(EBADF);
    case ERROR_NOT_ENOUGH_MEMORY: return failWith(ENOMEM);
    default: return failWith(EIO);
  }
}

Failure windowsFailure(const std::string& action, DWORD error) {
  std::wstring text(1024, L'\0');
  text.resize(::FormatMessageW(
      FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS | FORMAT_MESSAGE_MAX_WIDTH_MASK,
      nullptr, error, 0, text.data(), text.size(), nullptr));
  std::string cause = text.empty() ? fmt::format("error {}", error) : narrow(text);
  return {ExitStatus::BadEnvironment,
          fmt::format("{}: {}", action, replaceAll(trimEnd(cause, " ."), "%1", "it"))};
}

DeferredInterrupts::DeferredInterrupts() {
  [[maybe_unused]] static const BOOL kInstalled = ::SetConsoleCtrlHandler(noteInterrupt, TRUE);
  ++deferrals;
}

DeferredInterrupts::~DeferredInterrupts() {
  if (--deferrals == 0 && wasInterrupted) ::ExitProcess(STATUS_CONTROL_C_EXIT);
}

bool DeferredInterrupts::isWaiting() { return wasInterrupted; }

Handle makeStreamFile(std::string_view contents) {
  SECURITY_ATTRIBUTES inheritable = {sizeof inheritable, nullptr, TRUE};
  Handle file;
  createUnderNewName(temporaryFolder(), "spl", [&](auto* name) {
    file = Handle(::CreateFileW(name, GENERIC_READ | GENERIC_WRITE, 0, &inheritable, CREATE_NEW,
                                FILE_ATTRIBUTE_TEMPORARY | FILE_FLAG_DELETE_ON_CLOSE, nullptr));
    return file.isOpen();
  });
  if (!file.isOpen() || !writeAll(file.number(), contents)) {
    throw systemFailure("cannot write a temporary file");
  }
  ::SetFilePointerEx(file.get(), {}, nullptr, FILE_BEGIN);
  return file;
}

std::string readStreamFile(const Handle& file, uint64_t most) {
  std::string contents(std::min(sizeOfFile(file.number()).value_or(0), most), '\0');
  ::SetFilePointerEx(file.get(), {}, nullptr, FILE_BEGIN);
  for (std::span<char> rest = contents; !rest.empty();) {
    ptrdiff_t count = readSome(file.number(), rest);
    if (count <= 0) throw windowsFailure("cannot read a temporary file");
    rest = rest.subspan(count);
  }
  return contents;
}

int openForReading(const fs::path& path) {
  HANDLE file = ::CreateFileW(systemName(path).c_str(), GENERIC_READ, kShareAll, nullptr,
                              OPEN_EXISTING, 0, nullptr);
  if (file == INVALID_HANDLE_VALUE) failToOpen(path);
  return HandleToLong(file);
}

void closeFile(int file) { ::CloseHandle(handleOf(file)); }

ptrdiff_t readSome(int file, std::span<char> buffer) {
  if (isTerminal(file)) return readConsole(handleOf(file), buffer);
  DWORD count = 0;
  auto room = static_cast<DWORD>(std::min(buffer.size(), kMostAtOnce));
  // Windows ends a pipe with an error, and reads nothing after an empty write. Wine ends one by
  // reading nothing for ever.
  int emptyReadsLeft = ::GetFileType(handleOf(file)) == FILE_TYPE_PIPE ? 16 : 1;
  while (::ReadFile(handleOf(file), buffer.data(), room, &count, nullptr) != 0) {
    if (count > 0 || --emptyReadsLeft == 0) return count;
  }
  setErrno();
  return errno == EPIPE ? 0 : -1;
}

bool writeAll(int file, std::string_view bytes) {
  if (isTerminal(file)) return writeConsole(handleOf(file), bytes);
  while (!bytes.empty()) {
    auto count = static_cast<DWORD>(std::min(bytes.size(), kMostAtOnce));
    if (::WriteFile(handleOf(file), bytes.data(), count, &count, nullptr) == 0) {
      setErrno();
      // The reader has had enough, as `more` may. Linux ends the process just as quietly.
      if (errno == EPIPE && file == kStandardOutput) ::ExitProcess(141);
      return false;
    }
    bytes.remove_prefix(count);
  }
  return true;
}

std::optional<uint64_t> sizeOfFile(int file) {
  LARGE_INTEGER size = {};
  HANDLE handle = handleOf(file);
  if (::GetFileType(handle) != FILE_TYPE_DISK || ::GetFileSizeEx(handle, &size) == 0) return {};
  return size.QuadPart;
}

// A file that is mapped cannot be replaced, and `check --fix` replaces what it has read.
char* mapFile(int /*file*/, size_t /*size*/) { return nullptr; }
void unmapFile(char* /*view*/, size_t /*size*/) {}

bool replaceFile(const fs::path& path, std::string_view contents, FileMode mode) {
  // Opening the old file for writing changes nothing, and shows if it is read-only or in use.
  Handle old = openExisting(path, GENERIC_WRITE);
  if (!old.isOpen()) {
    if (::GetLastError() != ERROR_FILE_NOT_FOUND) return failToOpen(path);
    return writeBesideAndMove({systemName(path)}, contents, mode);
  }
  if (::GetFileType(old.get()) != FILE_TYPE_DISK) return writeAll(old.number(), contents);
  Inheritance inheritance = inheritanceOf(old, path);
  old.close();
  if ((inheritance.attributes & FILE_ATTRIBUTE_READONLY) != 0) return failWith(EACCES);
  return writeBesideAndMove(std::move(inheritance), contents, mode);
}

bool isSameFile(const fs::path& input, const fs::path& output) {
  auto written = identityOf(openExisting(output, 0).get());
  if (!written) return false;
  return written ==
         identityOf(input == "-" ? handleOf(kStandardInput) : openExisting(input, 0).get());
}

fs::path temporaryFolder() {
  return textFrom([](wchar_t* text, DWORD room) { return ::GetTempPathW(room, text); });
}

// The temporary folder is in the user's profile, and what is made in it is the user's alone.
fs::path makePrivateFolder(const fs::path& parent) {
  return createUnderNewName(parent, "spl",
                            [](auto* name) { return ::CreateDirectoryW(name, nullptr) != 0; });
}

// MinGW's remove_all would follow a link into another folder.
void removeFolder(const fs::path& folder) {
  WIN32_FIND_DATAW entry = {};
  HANDLE listing = ::FindFirstFileW(systemName(folder / "*").c_str(), &entry);
  if (listing == INVALID_HANDLE_VALUE) return;
  do {
    std::wstring_view name = entry.cFileName;
    if (name == L"." || name == L"..") continue;
    std::wstring path = systemName(folder / name);
    if ((entry.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) == 0) {
      ::DeleteFileW(path.c_str());
    } else if ((entry.dwFileAttributes & FILE_ATTRIBUTE_REPARSE_POINT) != 0) {
      ::RemoveDirectoryW(path.c_str());
    } else {
      removeFolder(path);
    }
  } while (::FindNextFileW(listing, &entry) != 0);
  ::FindClose(listing);
  ::RemoveDirectoryW(systemName(folder).c_str());
}

bool isTerminal(int file) {
  DWORD mode = 0;
  return ::GetConsoleMode(handleOf(file), &mode) != 0;
}

// The legacy console refuses this mode, and would show the sequences as text.
bool showsColour(int file) {
  constexpr DWORD kSequences = ENABLE_PROCESSED_OUTPUT | ENABLE_VIRTUAL_TERMINAL_PROCESSING;
  DWORD mode = 0;
  return ::GetConsoleMode(handleOf(file), &mode) != 0 &&
         ::SetConsoleMode(handleOf(file), mode | kSequences) != 0;
}

std::string environmentVariable(const char* name) {
  return narrow(textFrom([&](wchar_t* text, DWORD room) {
    return ::GetEnvironmentVariableW(widen(name).c_str(), text, room);
  }));
}

void preferHugePages(void* /*block*/, size_t /*size*/) {}
void releasePages(void* /*block*/, size_t /*size*/) {}

// libstdc++ 12 writes a path as UTF-8, but reads one as Latin-1. The linker puts this in the place
// of its codecvt<wchar_t, char>::do_in (see CMakeLists.txt), so that no caller has to know.
std::codecvt_base::result readPathAsUtf8(const void* facet, std::mbstate_t& state, const char* from,
                                         const char* fromEnd, const char*& fromNext, wchar_t* to,
                                         const wchar_t* toEnd,
                                         wchar_t*& toNext) asm("__wrap_" SPL_CODECVT_IN);

std::codecvt_base::result readPathAsUtf8(const void* /*facet*/, std::mbstate_t& /*state*/,
                                         const char* from, const char* fromEnd,
                                         const char*& fromNext, wchar_t* to, const wchar_t* toEnd,
                                         wchar_t*& toNext) {
  std::wstring wide = widen({from, fromEnd});
  if (std::ssize(wide) > toEnd - to) return std::codecvt_base::error;
  fromNext = fromEnd;
  toNext = std::ranges::copy(wide, to).out;
  return std::codecvt_base::ok;
}

}  // namespace spl::os
