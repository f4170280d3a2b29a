#include "support/phase_times.h"

#include <fmt/format.h>

#include <algorithm>

namespace spl {

void PhaseTimes::add(std::string_view phase, Clock::duration time) {
  while (isBusy_.test_and_set(std::memory_order_acquire)) {
  }
  auto known = std::ranges::find(phases_, phase, &decltype(phases_)::value_type::first);
  if (known == phases_.end()) known = phases_.insert(known, {phase, {}});
  known->second += time;
  isBusy_.clear(std::memory_order_release);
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
