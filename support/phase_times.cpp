#include "support/phase_times.h"

#include <fmt/format.h>

namespace spl {

void PhaseTimes::add(std::string_view phase, Clock::duration time) {
  std::scoped_lock lock(mutex_);
  for (auto& [name, total] : phases_) {
    if (name != phase) continue;
    total += time;
    return;
  }
  phases_.emplace_back(phase, time);
}

std::string PhaseTimes::table() const {
  auto line = [](std::string_view name, std::chrono::duration<double, std::milli> time) {
    return fmt::format("{:<16}{:>10.1f} ms\n", name, time.count());
  };
  std::string text;
  for (const auto& [name, total] : phases_) text += line(name, total);
  return text + line("elapsed", Clock::now() - start_);
}

}  // namespace spl
