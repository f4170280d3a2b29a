#include "assignment/faults/examiner.h"

#include "support/failure.h"

namespace spl::assignment {
namespace {

// Working out the right answer to a short input costs 1.
constexpr long kEffortPerRun = 40;
constexpr long kEffortPerRunaway = 25 * kEffortPerRun;
constexpr size_t kBytesPerEffort = 256;

}  // namespace

void Examiner::remember(const Answer& answer) {
  answers_.emplace(answer.expectation->input, answer);
}

void Examiner::allow(int runs) { effortLeft_ = runs * kEffortPerRun; }

const Answer* Examiner::examine(const std::string& input,
                                const std::function<bool(const Expectation&)>& isWanted) {
  if (auto known = answers_.find(input); known != answers_.end()) {
    return !isWanted || isWanted(*known->second.expectation) ? &known->second : nullptr;
  }
  if (effortLeft_ <= 0) return nullptr;
  effortLeft_ -= 1 + static_cast<long>(input.size() / kBytesPerEffort);
  Expectation expectation;
  try {
    expectation = expect(project_, input);
  } catch (const Failure&) {
    return nullptr;  // Taking closing parentheses out of a deep nest can lead past the limit.
  }
  if (isWanted && !isWanted(expectation)) return nullptr;

  const Expectation& kept = expectations_.emplace(input, std::move(expectation)).first->second;
  Judgement judgement = try_(kept);
  effortLeft_ -= judgement.reachedLimit ? kEffortPerRunaway : kEffortPerRun;
  return &answers_.emplace(kept.input, Answer{&kept, std::move(judgement)}).first->second;
}

}  // namespace spl::assignment
