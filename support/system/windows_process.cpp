#include <algorithm>

#include "support/process.h"
#include "support/system/system.h"
#include "support/system/windows.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::os {
namespace {

// As the C runtime reads it back: backslashes are doubled only before a quote.
std::string quotedArgument(std::string_view argument) {
  std::string text = "\"";
  size_t backslashes = 0;
  for (char c : argument) {
    if (c == '"') text.append(backslashes + 1, '\\');
    backslashes = c == '\\' ? backslashes + 1 : 0;
    text += c;
  }
  return text.append(backslashes, '\\') + "\"";
}

Handle makeJob() {
  Handle job(::CreateJobObjectW(nullptr, nullptr));
  JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits = {};
  limits.BasicLimitInformation.LimitFlags =
      JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION;
  if (!job.isOpen() || ::SetInformationJobObject(job.get(), JobObjectExtendedLimitInformation,
                                                 &limits, sizeof limits) == 0) {
    throw windowsFailure("cannot make a job object");
  }
  return job;
}

// A value must outlive the list.
class AttributeList {
 public:
  AttributeList() {
    constexpr DWORD kMost = 2;
    SIZE_T size = 0;
    ::InitializeProcThreadAttributeList(nullptr, kMost, 0, &size);
    storage_.resize(size);
    check(::InitializeProcThreadAttributeList(get(), kMost, 0, &size));
  }
  AttributeList(const AttributeList&) = delete;
  AttributeList& operator=(const AttributeList&) = delete;
  ~AttributeList() { ::DeleteProcThreadAttributeList(get()); }

  LPPROC_THREAD_ATTRIBUTE_LIST get() {
    return reinterpret_cast<LPPROC_THREAD_ATTRIBUTE_LIST>(storage_.data());
  }

  void add(DWORD_PTR attribute, void* value, size_t size) {
    check(::UpdateProcThreadAttribute(get(), 0, attribute, value, size, nullptr, nullptr));
  }

 private:
  static void check(BOOL succeeded) {
    if (succeeded == 0) throw windowsFailure("cannot prepare a process");
  }

  std::vector<char> storage_;
};

}  // namespace

Process::Process(ProcessPlan plan) : job_(makeJob()) {
  // The child gets these handles alone, and Windows refuses a list that has one twice.
  std::vector<HANDLE> inherited;
  std::ranges::unique_copy(plan.streams, std::back_inserter(inherited));
  AttributeList attributes;
  attributes.add(PROC_THREAD_ATTRIBUTE_HANDLE_LIST, static_cast<void*>(inherited.data()),
                 inherited.size() * sizeof(HANDLE));
  if (plan.console != nullptr) {
    attributes.add(PROC_THREAD_ATTRIBUTE_PSEUDOCONSOLE, plan.console, sizeof plan.console);
  }
  STARTUPINFOEXW startup = {{.cb = sizeof startup,
                             .lpDesktop = plan.desktop.empty() ? nullptr : plan.desktop.data(),
                             .dwFlags = STARTF_USESTDHANDLES,
                             .hStdInput = plan.streams[0],
                             .hStdOutput = plan.streams[1],
                             .hStdError = plan.streams[2]},
                            attributes.get()};

  std::string name = plan.program.make_preferred().string();
  std::string line = quotedArgument(name);
  for (const std::string& argument : plan.arguments) line += " " + quotedArgument(argument);
  // It waits until it is in the job, so that nothing that it starts is outside.
  DWORD flags = EXTENDED_STARTUPINFO_PRESENT | CREATE_UNICODE_ENVIRONMENT | CREATE_SUSPENDED;
  if (plan.console == nullptr) flags |= CREATE_NO_WINDOW;
  PROCESS_INFORMATION started = {};
  if (::CreateProcessW(plan.program.c_str(), widen(line).data(), nullptr, nullptr, TRUE, flags,
                       nullptr, plan.folder.empty() ? nullptr : plan.folder.c_str(),
                       &startup.StartupInfo, &started) == 0) {
    DWORD error = ::GetLastError();
    throw windowsFailure("cannot run " + printable(name), error);
  }
  process_ = Handle(started.hProcess);
  thread_ = Handle(started.hThread);
  if (::AssignProcessToJobObject(job(), process()) == 0) {
    DWORD error = ::GetLastError();
    ::TerminateProcess(process(), 1);
    throw windowsFailure("cannot put a process in a job", error);
  }
  ::ResumeThread(firstThread());
}

bool Process::endsWithin(DWORD milliseconds) const {
  return ::WaitForSingleObject(process(), milliseconds) == WAIT_OBJECT_0;
}

DWORD Process::end() const {
  ::TerminateJobObject(job(), 1);
  endsWithin(INFINITE);
  DWORD code = 1;
  ::GetExitCodeProcess(process(), &code);
  return code;
}

std::filesystem::path ownExecutable() {
  return textFrom(
      [](wchar_t* text, DWORD room) { return ::GetModuleFileNameW(nullptr, text, room); });
}

}  // namespace spl::os

namespace spl {

ProcessResult runProcess(const std::vector<std::string>& arguments, std::string_view input,
                         std::chrono::milliseconds timeLimit) {
  std::array streams = {os::makeStreamFile(input), os::makeStreamFile(), os::makeStreamFile()};
  std::optional<std::filesystem::path> program = findOnPath(arguments[0]);
  if (!program) throw systemFailure("cannot run " + arguments[0], ENOENT);
  os::Process process({.program = *program,
                       .arguments = {arguments.begin() + 1, arguments.end()},
                       .streams = {streams[0].get(), streams[1].get(), streams[2].get()}});
  bool timedOut = !process.endsWithin(static_cast<DWORD>(timeLimit.count()));
  auto status = static_cast<int>(process.end());
  auto textOf = [](const os::Handle& file) {
    return replaceAll(readStreamFile(file), "\r\n", "\n");
  };
  return {status, timedOut, textOf(streams[1]), textOf(streams[2])};
}

// Windows itself would look in the current folder first, where a download may have put anything.
std::optional<std::filesystem::path> findOnPath(std::string_view program) {
  std::string folders = os::environmentVariable("PATH");
  for (std::string_view folder : split(folders, ";")) {
    auto candidate = std::filesystem::path(trim(folder, "\" ")) / program;
    candidate += ".exe";
    std::error_code ignored;
    if (std::filesystem::is_regular_file(candidate, ignored)) return candidate;
  }
  return std::nullopt;
}

std::filesystem::path installationRoot() { return os::ownExecutable().parent_path(); }

unsigned availableCores() {
  return std::max<DWORD>(::GetActiveProcessorCount(ALL_PROCESSOR_GROUPS), 1);
}

}  // namespace spl
