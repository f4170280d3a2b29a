#include "grader/isolate/workers.h"

#include <gtest/gtest.h>

#include <csignal>
#include <vector>

#include "support/failure.h"

namespace spl::grader {
namespace {

std::vector<std::string> answersOf(size_t count, const std::function<std::string(size_t)>& work) {
  std::vector<std::string> answers(count);
  auto store = [&](size_t task, const std::string& text) { answers[task] += text; };
  runInWorkers({count, work, store, store}, 2);
  return answers;
}

TEST(Workers, ALostWorkerCostsOnlyItsTask) {
  auto work = [](size_t task) {
    if (task == 1) std::raise(SIGKILL);
    if (task == 2) std::raise(SIGPROF);
    if (task == 3) throw std::logic_error("unforeseen");
    return std::to_string(task);
  };
  EXPECT_EQ(answersOf(6, work), (std::vector<std::string>{"0", "Killed", "it took too long",
                                                          "its process was stopped", "4", "5"}));
}

TEST(Workers, AnAnswerMayBeLargerThanASocketHolds) {
  const std::string large(size_t{4} << 20, 'x');
  EXPECT_TRUE(answersOf(3, [&](size_t) { return std::string(large); })[2] == large);
}

TEST(Workers, AFailureEndsAll) {
  auto work = [](size_t task) {
    if (task == 2) throw Failure(ExitStatus::BadEnvironment, "the machine");
    return std::string();
  };
  EXPECT_THROW(answersOf(50, work), Failure);
}

}  // namespace
}  // namespace spl::grader
