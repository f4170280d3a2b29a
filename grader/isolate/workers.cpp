#include "grader/isolate/workers.h"

#include <poll.h>
#include <sys/prctl.h>
#include <sys/time.h>
#include <sys/wait.h>

#include <csignal>
#include <cstring>
#include <list>
#include <vector>

#include "grader/interrupt.h"
#include "grader/isolate/channel.h"
#include "support/failure.h"
#include "support/system/linux.h"

namespace spl::grader {
namespace {

// Of the worker's own computing. What runs in a sandbox has other limits.
constexpr time_t kSecondsForATask = 300;

// Each answer is an ExitStatus and a text: the task's own, or the message of its Failure.
[[noreturn]] void serveTasks(const Tasks& tasks, int socket) noexcept {
  try {
    for (Channel channel(socket, throwIfInterrupted);; channel.send()) {
      auto task = channel.get<size_t>();
      itimerval limit = {.it_value = {.tv_sec = kSecondsForATask}};
      ::setitimer(ITIMER_PROF, &limit, nullptr);
      try {
        std::string answer = tasks.work(task);
        channel.put(ExitStatus::Success);
        channel.putText(answer);
      } catch (const Failure& failure) {
        throwIfInterrupted();
        channel.put(failure.status());
        channel.putText(failure.what());
      }
    }
  } catch (...) {
    ::_exit(1);  // What the worker was copied from is not its to clear away.
  }
}

class Worker {
 public:
  Worker(const Tasks& tasks, std::list<Worker>& others) {
    int ends[2];
    if (::socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0) {
      throw systemFailure("cannot start a process");
    }
    socket_ = FileDescriptor(ends[0]);
    FileDescriptor theirs(ends[1]);
    process_ = ::fork();
    if (process_ < 0) throw systemFailure("cannot start a process");
    if (process_ > 0) return;
    ::prctl(PR_SET_PDEATHSIG, SIGKILL);
    socket_.close();
    for (Worker& other : others) other.socket_.close();
    serveTasks(tasks, theirs.get());
  }
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;
  ~Worker() {
    if (!socket_.isOpen()) return;
    ::kill(process_, SIGTERM);
    end();
  }

  int socket() const { return socket_.get(); }

  void begin(size_t task) {
    task_ = task;
    // If the worker is gone, finish finds that out.
    ::send(socket(), &task, sizeof task, MSG_NOSIGNAL);
  }

  // False if the worker was lost.
  bool finish(const Tasks& tasks) {
    try {
      Channel channel(socket(), throwIfInterrupted);
      auto status = channel.get<ExitStatus>();
      std::string text = channel.getText();
      if (status != ExitStatus::Success) throw Failure(status, text);
      tasks.onAnswer(task_, text);
      return true;
    } catch (const ChannelClosed&) {
      throwIfInterrupted();
      tasks.onLoss(task_, describeEnd(end()));
      return false;
    }
  }

 private:
  int end() {
    socket_.close();
    int status = 0;
    TEMP_FAILURE_RETRY(::waitpid(process_, &status, 0));
    return status;
  }

  static std::string describeEnd(int status) {
    if (!WIFSIGNALED(status)) return "its process was stopped";
    return WTERMSIG(status) == SIGPROF ? "it took too long" : ::strsignal(WTERMSIG(status));
  }

  FileDescriptor socket_;
  pid_t process_ = 0;
  size_t task_ = 0;
};

std::list<Worker>::iterator waitForOne(std::list<Worker>& workers) {
  constexpr int kMillisecondsBetweenChecks = 100;
  std::vector<pollfd> sockets;
  for (const Worker& worker : workers) sockets.push_back({worker.socket(), POLLIN, 0});
  do {
    throwIfInterrupted();
  } while (::poll(sockets.data(), sockets.size(), kMillisecondsBetweenChecks) <= 0);
  auto ready = workers.begin();
  for (size_t i = 0; sockets[i].revents == 0; ++i) ++ready;
  return ready;
}

}  // namespace

void runInWorkers(const Tasks& tasks, unsigned jobs) {
  std::list<Worker> workers;
  size_t next = 0;
  while (next < tasks.count || !workers.empty()) {
    while (next < tasks.count && workers.size() < jobs) {
      workers.emplace_back(tasks, workers).begin(next++);
    }
    auto worker = waitForOne(workers);
    if (worker->finish(tasks) && next < tasks.count) {
      worker->begin(next++);
    } else {
      workers.erase(worker);
    }
  }
}

}  // namespace spl::grader
