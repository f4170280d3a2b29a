// Does tasks in copies of this process, so that a crash or an endless loop costs only its task.
#pragma once

#include <functional>
#include <string>

namespace spl::grader {

struct Tasks {
  size_t count;
  // Called in a worker, where nothing that it changes in memory is seen by the caller.
  std::function<std::string(size_t task)> work;
  // One of these is called for each task, in the caller's process.
  std::function<void(size_t task, const std::string& answer)> onAnswer;
  std::function<void(size_t task, const std::string& cause)> onLoss;
};

// For a process with one thread. A Failure that `work` throws ends all, and is thrown from here.
void runInWorkers(const Tasks& tasks, unsigned jobs);

}  // namespace spl::grader
