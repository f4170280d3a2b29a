// What the files for Windows share.
#pragma once

#include <windows.h>

#include <array>
#include <filesystem>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "support/failure.h"

namespace spl::os {

// Owns a handle. Windows has two values for none.
class Handle {
 public:
  Handle() = default;
  explicit Handle(HANDLE handle) : handle_(handle == INVALID_HANDLE_VALUE ? nullptr : handle) {}
  Handle(Handle&& other) noexcept : handle_(std::exchange(other.handle_, nullptr)) {}
  Handle& operator=(Handle&& other) noexcept {
    std::swap(handle_, other.handle_);
    return *this;
  }
  ~Handle() { close(); }

  HANDLE get() const { return handle_; }
  bool isOpen() const { return handle_ != nullptr; }
  bool close() { return !isOpen() || ::CloseHandle(std::exchange(handle_, nullptr)) != 0; }

  // As the functions of system.h take it. Only the low 32 bits of a handle count.
  int number() const { return HandleToLong(handle_); }

 private:
  HANDLE handle_ = nullptr;
};

// What is not valid becomes U+FFFD.
std::wstring widen(std::string_view text);
std::string narrow(std::wstring_view text);

// Calls a function that fills a buffer and returns the length, or the room needed if that is more.
template <typename Fill>
std::wstring textFrom(Fill fill) {
  std::wstring text(MAX_PATH, L'\0');
  while (true) {
    DWORD length = fill(text.data(), static_cast<DWORD>(text.size()));
    bool fits = length < text.size();
    text.resize(fits ? length : 2 * length);
    if (fits) return text;
  }
}

// Sets errno from the last error, and returns false.
bool setErrno();

// The action, then the last error in the system's own words.
Failure windowsFailure(const std::string& action, DWORD error = ::GetLastError());

// Holds back Ctrl-C until the last of these is destroyed, so that temporary files go first.
class DeferredInterrupts {
 public:
  DeferredInterrupts();
  DeferredInterrupts(const DeferredInterrupts&) = delete;
  DeferredInterrupts& operator=(const DeferredInterrupts&) = delete;
  ~DeferredInterrupts();

  static bool isWaiting();
};

std::filesystem::path ownExecutable();

// A temporary file that a child can inherit, and that is gone once it is closed. Unlike a pipe it
// cannot fill up and deadlock.
Handle makeStreamFile(std::string_view contents = {});
std::string readStreamFile(const Handle& file, uint64_t most = UINT64_MAX);

struct ProcessPlan {
  std::filesystem::path program;
  std::vector<std::string> arguments;  // after the program's name
  std::array<HANDLE, 3> streams = {};
  std::filesystem::path folder;  // empty for ours
  std::wstring desktop;          // empty for ours
  HPCON console = nullptr;       // null for one without a window
};

// A process in a job of its own. It and all that it starts end with this object, or with us.
class Process {
 public:
  // Throws Failure.
  explicit Process(ProcessPlan plan);
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process() { end(); }

  HANDLE job() const { return job_.get(); }
  HANDLE process() const { return process_.get(); }
  HANDLE firstThread() const { return thread_.get(); }

  bool endsWithin(DWORD milliseconds) const;

  // Returns the exit code.
  DWORD end() const;

 private:
  Handle job_;
  Handle process_;
  Handle thread_;
};

// spl.exe also plays two small parts for ChildHost. Does not return if it was started for one.
void playPartIfAsked();

}  // namespace spl::os
