#include "grader/isolate/filters.h"

#include <fcntl.h>
#include <linux/futex.h>
#include <seccomp.h>

#include <memory>
#include <optional>

#include "support/failure.h"
#include "support/system/linux.h"
#include "support/text.h"

namespace spl::grader {
namespace {

constexpr std::string_view kProgramCalls =
    "read write readv writev pread64 open openat close lseek dup dup2 dup3 unlink unlinkat rename "
    "renameat stat fstat lstat newfstatat statx access faccessat faccessat2 ftruncate readlink "
    "readlinkat getcwd "
    "getdents64 brk mmap munmap mremap mprotect madvise execve exit exit_group arch_prctl "
    "set_tid_address set_robust_list rseq futex getrlimit getrandom uname sysinfo rt_sigaction "
    "rt_sigprocmask rt_sigreturn sigaltstack restart_syscall getpid gettid getuid geteuid getgid "
    "getegid clock_gettime clock_getres gettimeofday time times getrusage nanosleep "
    "clock_nanosleep pause poll ppoll select pselect6 sched_yield";

// These change only memory, the set of open files, the streams and the working folder.
constexpr std::string_view kResidentCalls =
    "read write readv writev pread64 open openat lseek unlink unlinkat stat fstat newfstatat statx "
    "access faccessat";

constexpr std::string_view kCallsDeniedToCompilers =
    "socket connect bind listen io_uring_setup ptrace process_vm_readv process_vm_writev "
    "pidfd_getfd setsid setpgid unshare setns mount umount2 pivot_root chroot bpf perf_event_open "
    "userfaultfd keyctl add_key request_key";

class Filter {
 public:
  explicit Filter(uint32_t otherwise) : context_(::seccomp_init(otherwise), ::seccomp_release) {
    if (!context_) throw systemFailure("cannot make a seccomp filter");
  }

  // libseccomp leaves out the calls that this processor does not have.
  void add(uint32_t action, std::string_view calls, std::optional<scmp_arg_cmp> when = {}) {
    for (std::string_view call : split(calls, " ")) {
      int number = ::seccomp_syscall_resolve_name(std::string(call).c_str());
      check(::seccomp_rule_add_array(context_.get(), action, number, when ? 1 : 0,
                                     when ? &*when : nullptr));
    }
  }

  std::string compile() const {
    FileDescriptor file = fileInMemory();
    check(::seccomp_export_bpf(context_.get(), file.get()));
    return contentsInMemory(file);
  }

 private:
  static void check(int result) {
    if (result < 0) throw systemFailure("cannot make a seccomp filter", -result);
  }

  std::unique_ptr<void, void (*)(scmp_filter_ctx)> context_;
};

}  // namespace

const std::string& programFilter() {
  static const std::string program = [] {
    Filter filter(SCMP_ACT_ERRNO(EPERM));
    filter.add(SCMP_ACT_ALLOW, kProgramCalls);
    filter.add(SCMP_ACT_ALLOW, "prlimit64", scmp_arg_cmp{2, SCMP_CMP_EQ, 0});  // reading only
    filter.add(SCMP_ACT_ALLOW, "fcntl", scmp_arg_cmp{1, SCMP_CMP_LE, F_SETFL});
    // abort() sends a signal with tgkill. Trapping it ends the caller, whoever the target was.
    filter.add(SCMP_ACT_TRAP, "tgkill");
    return filter.compile();
  }();
  return program;
}

const std::string& residentFilter() {
  static const std::string program = [] {
    Filter filter(SCMP_ACT_TRACE(0));
    filter.add(SCMP_ACT_ALLOW, kResidentCalls);
    filter.add(SCMP_ACT_ALLOW, "futex", scmp_arg_cmp{1, SCMP_CMP_EQ, FUTEX_WAKE_PRIVATE});
    // A standard stream must stay open. "Above 2" would let 2^32 through, which the kernel reads as
    // 0.
    constexpr scmp_datum_t kLastFile = 10;
    for (scmp_datum_t file = STDERR_FILENO + 1; file <= kLastFile; ++file) {
      filter.add(SCMP_ACT_ALLOW, "close", scmp_arg_cmp{0, SCMP_CMP_EQ, file});
    }
    return filter.compile();
  }();
  return program;
}

const std::string& compilerFilter() {
  static const std::string program = [] {
    Filter filter(SCMP_ACT_ALLOW);
    filter.add(SCMP_ACT_ERRNO(EPERM), kCallsDeniedToCompilers);
    return filter.compile();
  }();
  return program;
}

}  // namespace spl::grader
