// A program from Visual Studio expects somebody in front of it. So it gets a console and a desktop
// that nobody sees, where keys are pressed for it and its dialog boxes are read.
#include "support/system/windows.h"
// This needs windows.h before it.
#include <fmt/format.h>
#include <psapi.h>

#include <optional>
#include <thread>

#include "support/system/child.h"
#include "support/system/system.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::os {
namespace {

constexpr const char* kPartVariable = "SPL_TEST_PART";
constexpr DWORD kAbortStatus = 3;

void setVariable(const char* name, const std::wstring& value) {
  ::SetEnvironmentVariableW(widen(name).c_str(), value.c_str());
}

// _getch reads the console, whatever standard input is. The typist is a process of its own because
// only a process on that console can see whether a key is waiting, and because some versions of
// Windows close a pseudoconsole as soon as no process is on it.
[[noreturn]] void playTypist() {
  Handle keyboard(::CreateFileW(L"CONIN$", GENERIC_READ | GENERIC_WRITE,
                                FILE_SHARE_READ | FILE_SHARE_WRITE, nullptr, OPEN_EXISTING, 0,
                                nullptr));
  INPUT_RECORD enter = {.EventType = KEY_EVENT};
  enter.Event.KeyEvent = {.bKeyDown = TRUE, .wRepeatCount = 1, .wVirtualKeyCode = VK_RETURN};
  enter.Event.KeyEvent.uChar.UnicodeChar = L'\r';
  writeAll(kStandardOutput, "ready");
  DWORD count = 0;
  while (::GetNumberOfConsoleInputEvents(keyboard.get(), &count) != 0) {
    for (DWORD waiting = count; waiting < 4; ++waiting) {
      ::WriteConsoleInputW(keyboard.get(), &enter, 1, &count);
    }
    ::Sleep(20);
  }
  ::ExitProcess(1);
}

// A console without a window. What is written to it is thrown away.
class HiddenConsole {
 public:
  HiddenConsole() {
    auto [keysOut, keysIn] = makePipe();
    auto [screenOut, screenIn] = makePipe();
    HRESULT result = ::CreatePseudoConsole({120, 30}, keysOut.get(), screenIn.get(), 0, &console_);
    if (FAILED(result)) throw windowsFailure("cannot make a console", result);
    keys_ = std::move(keysIn);
    // Unless this is read to its end, the console stops, and closing it hangs.
    std::thread([screen = std::move(screenOut)] {
      char ignored[4096];
      while (readSome(screen.number(), ignored) > 0) {
      }
    }).detach();
  }
  HiddenConsole(const HiddenConsole&) = delete;
  HiddenConsole& operator=(const HiddenConsole&) = delete;
  ~HiddenConsole() { ::ClosePseudoConsole(console_); }

  HPCON get() const { return console_; }

 private:
  static std::pair<Handle, Handle> makePipe() {
    HANDLE out = nullptr;
    HANDLE in = nullptr;
    if (::CreatePipe(&out, &in, nullptr, 0) == 0) throw windowsFailure("cannot make a pipe");
    return {Handle(out), Handle(in)};
  }

  Handle keys_;
  HPCON console_ = nullptr;
};

// No error mode stops the dialog box with which a Debug build reports a failed check, and a hidden
// window station only makes the C runtime show it as a service's. A second desktop hides it.
class HiddenDesktop {
 public:
  HiddenDesktop()
      : name_(widen(fmt::format("spl-{}", ::GetCurrentProcessId()))),
        desktop_(::CreateDesktopW(name_.c_str(), nullptr, nullptr, 0, GENERIC_ALL, nullptr)) {
    if (desktop_ == nullptr) {
      name_.clear();  // Then a dialog box is seen for a moment, before its program is ended.
    } else {
      ::SetThreadDesktop(desktop_);  // A thread can ask only about the windows of its own desktop.
    }
  }
  HiddenDesktop(const HiddenDesktop&) = delete;
  HiddenDesktop& operator=(const HiddenDesktop&) = delete;
  ~HiddenDesktop() {
    if (desktop_ == nullptr) return;
    ::SetThreadDesktop(previous_);
    ::CloseDesktop(desktop_);
  }

  const std::wstring& name() const { return name_; }

  // The text of a dialog box that a process in `job` has open.
  std::optional<std::string> dialogOf(HANDLE job) const {
    std::vector<HWND> windows;
    ::EnumDesktopWindows(desktop_, collect, reinterpret_cast<LPARAM>(&windows));
    for (HWND window : windows) {
      if (classOf(window) == L"#32770" && ::IsWindowVisible(window) != 0 && isIn(job, window)) {
        return textIn(window);
      }
    }
    return std::nullopt;
  }

 private:
  static BOOL CALLBACK collect(HWND window, LPARAM windows) {
    // NOLINTNEXTLINE(performance-no-int-to-ptr): Windows passes the pointer as an integer.
    reinterpret_cast<std::vector<HWND>*>(windows)->push_back(window);
    return TRUE;
  }

  static std::wstring classOf(HWND window) {
    std::wstring name(32, L'\0');
    name.resize(::GetClassNameW(window, name.data(), static_cast<int>(name.size())));
    return name;
  }

  static bool isIn(HANDLE job, HWND window) {
    DWORD id = 0;
    ::GetWindowThreadProcessId(window, &id);
    Handle owner(::OpenProcess(PROCESS_QUERY_INFORMATION, FALSE, id));
    BOOL isMember = FALSE;
    return ::IsProcessInJob(owner.get(), job, &isMember) != 0 && isMember != 0;
  }

  // GetWindowText is not meant for a control of another process.
  static std::string textOfControl(HWND control) {
    constexpr UINT kMostMilliseconds = 2000;
    std::wstring text(4096, L'\0');
    ::SendMessageTimeoutW(control, WM_GETTEXT, text.size() - 1,
                          reinterpret_cast<LPARAM>(text.data()), SMTO_ABORTIFHUNG,
                          kMostMilliseconds, nullptr);
    text.resize(text.find(L'\0'));
    return narrow(text);
  }

  static std::string textIn(HWND dialog) {
    std::vector<HWND> controls;
    ::EnumChildWindows(dialog, collect, reinterpret_cast<LPARAM>(&controls));
    std::string text;
    for (HWND control : controls) {
      if (classOf(control) == L"Static") text += textOfControl(control);
    }
    return replaceAll(text, "\n\n", "\n") + "\n";
  }

  HDESK previous_ = ::GetThreadDesktop(::GetCurrentThreadId());
  std::wstring name_;
  HDESK desktop_;
};

// exit(-1) gives 0xFFFFFFFF, which is no exception.
bool isExceptionCode(DWORD code) {
  constexpr DWORD kMicrosoftThrow = 0xE06D7363;
  constexpr DWORD kGccThrow = 0x20474343;
  return HIWORD(code) == 0xC000 || HIWORD(code) == 0x8000 || code == STATUS_FATAL_APP_EXIT ||
         code == kMicrosoftThrow || code == kGccThrow;
}

// Most C runtimes end abort() as exit(3) ends, so only their last words tell the two apart.
bool hasAborted(DWORD code, const ChildEnd& end) {
  return code == kAbortStatus &&
         containsAny(end.output + end.errors,
                     {"Assertion failed", "abnormal program termination", "terminate called",
                      "has requested the Runtime to terminate it"});
}

// Why the loader gave up before the program's first line, or null.
const char* loaderProblem(DWORD code) {
  switch (code) {
    case 0xC0000135:
      return "a DLL that it needs is missing\nhelp: a Debug build runs only where Visual Studio "
             "is installed, and a program from MinGW needs -static or MinGW's bin on the PATH";
    case 0xC000007B:
    case 0xC0000138:
    case 0xC0000139: return "a DLL that it needs is of the wrong kind or version";
    case 0xC0000142: return "a DLL that it needs could not start";
    default: return nullptr;
  }
}

class WindowsChildHost final : public ChildHost {
 public:
  WindowsChildHost() {
    ::SetErrorMode(::GetErrorMode() | SEM_NOGPFAULTERRORBOX | SEM_NOOPENFILEERRORBOX);
    startTypist();
    // system() does nothing in the grader. Here it would print "Press any key" in the user's
    // language, or a form feed for `cls`, so it is given a shell that does nothing: spl.exe.
    std::filesystem::path self = ownExecutable();
    std::wstring shortName = textFrom(
        [&](wchar_t* text, DWORD room) { return ::GetShortPathNameW(self.c_str(), text, room); });
    setVariable("COMSPEC", shortName.empty() ? self.wstring() : shortName);
    setVariable(kPartVariable, L"shell");
  }

  const std::filesystem::path& scratchFolder() const override { return scratch_.path(); }

  void start(const ChildPlan& plan) override {
    plan_ = plan;
    dialog_.reset();
    lastCpu_ = {};
    streams_ = {makeStreamFile(plan.input), makeStreamFile(), makeStreamFile()};
    child_.emplace(ProcessPlan{
        plan.program,
        {plan.argument},
        {streams_[0].get(), streams_[1].get(), streams_[plan.mergesStreams ? 1 : 2].get()},
        plan.folder,
        desktop_.name(),
        console_.get()});
  }

  bool endsWithin(std::chrono::milliseconds time) override {
    if (DeferredInterrupts::isWaiting()) throw Failure(ExitStatus::BadEnvironment, "interrupted");
    if (child_->endsWithin(static_cast<DWORD>(time.count()))) return true;
    dialog_ = desktop_.dialogOf(child_->job());
    return dialog_.has_value();
  }

  ChildUsage usage() override {
    PROCESS_MEMORY_COUNTERS memory = {};
    ::GetProcessMemoryInfo(child_->process(), &memory, sizeof memory);
    std::chrono::microseconds cpu = cpuTime();
    return {.cpu = cpu,
            .isAsleep = std::exchange(lastCpu_, cpu) == cpu,
            .memoryBytes = memory.WorkingSetSize,
            .printedBytes = std::max(sizeOfFile(streams_[1].number()).value_or(0),
                                     sizeOfFile(streams_[2].number()).value_or(0))};
  }

  ChildEnd finish() override {
    DWORD code = child_->end();
    child_.reset();
    if (const char* problem = loaderProblem(code)) {
      throw Failure(ExitStatus::BadEnvironment,
                    fmt::format("cannot run {}: {}", printable(plan_.program.string()), problem));
    }
    // A line end is shown as the grader would show it.
    auto textOf = [&](const Handle& stream) {
      return replaceAll(readStreamFile(stream, plan_.outputBytes), "\r\n", "\n");
    };
    ChildEnd end = {.output = textOf(streams_[1]), .errors = textOf(streams_[2])};
    if (hasAborted(code, end)) code = STATUS_FATAL_APP_EXIT;
    if (dialog_) {
      code = STATUS_BREAKPOINT;
      (plan_.mergesStreams ? end.output : end.errors) += *dialog_;
    }
    if (isExceptionCode(code)) end.kind = ChildEnd::Kind::Exception;
    end.code = static_cast<int>(code);
    return end;
  }

 private:
  void startTypist() {
    setVariable(kPartVariable, L"typist");
    Handle signal = makeStreamFile();
    typist_.emplace(ProcessPlan{.program = ownExecutable(),
                                .streams = {signal.get(), signal.get(), signal.get()},
                                .desktop = desktop_.name(),
                                .console = console_.get()});
    while (sizeOfFile(signal.number()) == 0 && !DeferredInterrupts::isWaiting()) {
      if (typist_->endsWithin(5)) {
        throw Failure(ExitStatus::BadEnvironment,
                      fmt::format("cannot use a hidden console: status 0x{:X}", typist_->end()));
      }
    }
  }

  // Wine keeps no times for a job, but does for a thread.
  std::chrono::microseconds cpuTime() const {
    JOBOBJECT_BASIC_ACCOUNTING_INFORMATION job = {};
    ::QueryInformationJobObject(child_->job(), JobObjectBasicAccountingInformation, &job,
                                sizeof job, nullptr);
    FILETIME ignored = {};
    FILETIME kernel = {};
    FILETIME user = {};
    ::GetThreadTimes(child_->firstThread(), &ignored, &ignored, &kernel, &user);
    auto ticks = [](FILETIME time) {
      return int64_t{time.dwHighDateTime} << 32 | time.dwLowDateTime;
    };
    constexpr int kTicksInMicrosecond = 10;
    return std::chrono::microseconds(
        std::max(job.TotalUserTime.QuadPart + job.TotalKernelTime.QuadPart,
                 ticks(kernel) + ticks(user)) /
        kTicksInMicrosecond);
  }

  DeferredInterrupts untilAllIsGone_;
  ScratchDirectory scratch_;
  HiddenDesktop desktop_;
  HiddenConsole console_;
  std::optional<Process> typist_;
  ChildPlan plan_;
  std::array<Handle, 3> streams_;
  std::optional<Process> child_;
  std::optional<std::string> dialog_;
  std::chrono::microseconds lastCpu_{0};
};

}  // namespace

void playPartIfAsked() {
  std::string part = environmentVariable(kPartVariable);
  if (part == "typist") playTypist();
  if (part == "shell" && contains(narrow(::GetCommandLineW()), " /c ")) ::ExitProcess(0);
}

std::unique_ptr<ChildHost> ChildHost::create() { return std::make_unique<WindowsChildHost>(); }

}  // namespace spl::os
