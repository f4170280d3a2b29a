#include "grader/interrupt.h"

#include <atomic>
#include <csignal>

#include "support/failure.h"

namespace spl::grader {
namespace {

std::atomic<int> pendingSignal = 0;

void noteSignal(int signal) { pendingSignal = signal; }

void endByPendingSignal() {
  if (pendingSignal == 0) return;
  std::signal(pendingSignal, SIG_DFL);
  std::raise(pendingSignal);
}

}  // namespace

void runInterruptibly(const std::function<void()>& work) {
  for (int signal : {SIGINT, SIGTERM, SIGHUP}) {
    if (std::signal(signal, noteSignal) == SIG_IGN) std::signal(signal, SIG_IGN);  // as by nohup
  }
  try {
    work();
  } catch (...) {
    endByPendingSignal();
    throw;
  }
  endByPendingSignal();
}

void throwIfInterrupted() {
  if (pendingSignal != 0) throw Failure(ExitStatus::BadEnvironment, "interrupted");
}

}  // namespace spl::grader
