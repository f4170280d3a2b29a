#include "grader/marking/grade_class.h"

#include <atomic>
#include <mutex>
#include <thread>

namespace spl::grader {

std::vector<Result> gradeClass(const std::vector<Submission>& submissions,
                               const GradingContext& context, unsigned jobs,
                               const std::function<void(size_t)>& onProgress) {
  std::vector<Result> results(submissions.size());
  std::atomic<size_t> next = 0;
  std::mutex reporting;
  size_t done = 0;
  std::exception_ptr failure;

  auto work = [&] {
    try {
      for (size_t i = next++; i < submissions.size(); i = next++) {
        results[i] = gradeSubmission(submissions[i], context);
        std::scoped_lock lock(reporting);
        onProgress(++done);
      }
    } catch (...) {
      next = submissions.size();
      std::scoped_lock lock(reporting);
      if (!failure) failure = std::current_exception();
    }
  };
  {
    std::vector<std::jthread> workers(std::min<size_t>(jobs, submissions.size()));
    for (std::jthread& worker : workers) worker = std::jthread(work);
  }
  if (failure) std::rethrow_exception(failure);
  return results;
}

}  // namespace spl::grader
