// Where the time goes, for `spl build --time`.
#pragma once

#include <atomic>
#include <chrono>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace spl {

class PhaseTimes {
 public:
  // Runs `work` and adds its time to the phase. Several threads may do so at once.
  template <typename Work>
  auto measure(std::string_view phase, Work work) {
    Stopwatch stopwatch{*this, phase};
    return work();
  }

  // A line for each phase in order of first use, then the time since construction.
  std::string table() const;

 private:
  using Clock = std::chrono::steady_clock;

  struct Stopwatch {
    PhaseTimes& times;
    std::string_view phase;
    Clock::time_point start = Clock::now();

    ~Stopwatch() { times.add(phase, Clock::now() - start); }
  };

  void add(std::string_view phase, Clock::duration time);

  Clock::time_point start_ = Clock::now();
  std::atomic_flag isBusy_;  // a lock that systems without threads have too
  std::vector<std::pair<std::string_view, Clock::duration>> phases_;
};

}  // namespace spl
