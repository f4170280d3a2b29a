// The programs here are simulated, and so is their time.
#include "assignment/marking/program_runner.h"

#include <gtest/gtest.h>

#include <functional>
#include <vector>

namespace spl::assignment {
namespace {

using namespace std::chrono_literals;
using std::chrono::microseconds;
using Behaviour = std::function<assignment::Run(const Limits&)>;

constexpr uint64_t kMebibyte = uint64_t{1} << 20;
constexpr int kRuns = 300;

Run finishing(microseconds time, uint64_t memory = kMebibyte) {
  return {{Ending::Exited, 0, time, memory}, "done\n", ""};
}

Run spinning(const Limits& limits) { return {{Ending::TimedOut, 0, limits.cpu + 1ms}, "", ""}; }

Run sleeping(const Limits& limits) { return {{Ending::TimedOut, 0, limits.wall + 1ms}, "", ""}; }

// Two microseconds a byte.
Run flooding(const Limits& limits) {
  return {{Ending::OutputLimit, 0, microseconds(2 * limits.outputBytes)}, "", ""};
}

// A millisecond for each mebibyte that it fills.
Behaviour allocating(Ending ending, uint64_t oneIn) {
  return [=](const Limits& limits) {
    uint64_t filled = limits.memoryBytes / oneIn;
    return Run{{ending, 1, filled / kMebibyte * 1ms, filled}, "out of memory\n", ""};
  };
}

Run crashingSlowly(const Limits& /*limits*/) { return {{Ending::Signalled, 11, 400ms}, "", ""}; }

// The input "runaway" has the one behaviour, and any other input the other.
class SimulatedProgram {
 public:
  SimulatedProgram(Behaviour runaway, Behaviour otherwise)
      : runaway_(std::move(runaway)), otherwise_(std::move(otherwise)) {}

  Run run(std::string_view input) { return runner_.run(input); }
  microseconds spent() const { return spent_; }

 private:
  Run simulate(std::string_view input, const Limits& limits) {
    Run run = (input == "runaway" ? runaway_ : otherwise_)(limits);
    if (run.ending != Ending::TimedOut && run.used > limits.cpu) run = spinning(limits);
    spent_ += run.used + 1ms;
    return run;
  }

  Behaviour runaway_;
  Behaviour otherwise_;
  microseconds spent_{0};
  ProgramRunner runner_{std::bind_front(&SimulatedProgram::simulate, this), Limits()};
};

TEST(ProgramRunner, EveryKindOfRunawayIsCheapAndKeepsItsEnding) {
  const std::vector<std::pair<Behaviour, Ending>> kinds = {
      {spinning, Ending::TimedOut},
      {sleeping, Ending::TimedOut},
      {flooding, Ending::OutputLimit},
      {crashingSlowly, Ending::Signalled},
      {allocating(Ending::Signalled, 1), Ending::Signalled},
      {allocating(Ending::Signalled, 4), Ending::Signalled},
      {allocating(Ending::Exited, 1), Ending::Exited}};
  for (size_t kind = 0; kind < kinds.size(); ++kind) {
    SCOPED_TRACE(kind);
    SimulatedProgram program(kinds[kind].first, [](const Limits&) { return finishing(2ms); });
    for (int i = 0; i < kRuns; ++i) {
      bool runsAway = i % 50 != 49;
      ASSERT_EQ(program.run(runsAway ? "runaway" : "").ending,
                runsAway ? kinds[kind].second : Ending::Exited);
    }
    EXPECT_LT(program.spent(), 9500ms);
  }
}

TEST(ProgramRunner, AHogKeepsTheCasesForWhichItNeedsMuchMemory) {
  SimulatedProgram program(allocating(Ending::Signalled, 1), [](const Limits& limits) {
    bool fits = limits.memoryBytes > 100 * kMebibyte;
    return fits ? finishing(2ms) : assignment::Run{{Ending::Signalled, 1, 1ms, kMebibyte}, "", ""};
  });
  for (int i = 0; i < 5; ++i) program.run("runaway");
  EXPECT_EQ(program.run("").ending, Ending::Exited);
}

TEST(ProgramRunner, AProgramThatHangsKeepsTheCasesForWhichItIsSlow) {
  SimulatedProgram program(spinning, [](const Limits&) { return finishing(80ms); });
  program.run("");
  for (int i = 0; i < kRuns; ++i) program.run("runaway");
  EXPECT_EQ(program.run("").ending, Ending::Exited);
}

TEST(ProgramRunner, OneStallCostsNoCase) {
  int runs = 0;
  SimulatedProgram program(spinning,
                           [&](const Limits&) { return finishing(runs++ == 0 ? 90ms : 1ms); });
  for (int i = 0; i < kRuns; ++i) program.run("runaway");
  EXPECT_EQ(program.run("").ending, Ending::Exited);
}

}  // namespace
}  // namespace spl::assignment
