#include "assignment/marking/findings.h"

#include <map>

#include "assignment/marking/shrink.h"
#include "support/failure.h"

namespace spl::assignment {
namespace {

// Effort is counted in runs and candidates, not seconds, so feedback is the same on any machine.
constexpr int kEffortPerFinding = 40'000;
constexpr int kEffortPerRun = 40;
constexpr int kEffortPerHang = 1000;
constexpr size_t kBytesPerEffort = 256;

using Signature = std::tuple<Verdict, std::string, std::string, bool>;

Signature signatureOf(const Judgement& judgement, const Expectation& expectation) {
  return {judgement.verdict, judgement.reason, judgement.detail, expectation.isValid};
}

class ExampleFinder {
 public:
  ExampleFinder(Project project, ProgramRunner& runner) : project_(project), runner_(runner) {}

  void illustrate(Finding& finding, const Expectation& original, const Signature& signature) {
    effort_ = 0;
    finding.input = shrink(original.input, [&](const std::string& input) {
      return effort_ < kEffortPerFinding && failsAs(signature, input);
    });
    finding.printed = printedExcerpt(runner_.run(finding.input));
    finding.accepted = describeAccepted(expect(project_, finding.input));
  }

 private:
  bool failsAs(const Signature& signature, const std::string& input) {
    effort_ += 1 + static_cast<int>(input.size() / kBytesPerEffort);
    if (auto known = known_.find(input); known != known_.end()) return known->second == signature;
    std::optional<Expectation> expectation = expectationFor(input);
    if (!expectation || expectation->isValid != std::get<bool>(signature)) return false;
    Judgement judgement = judge(*expectation, runner_.run(input));
    effort_ += judgement.verdict >= Verdict::Timeout ? kEffortPerHang : kEffortPerRun;
    return (known_[input] = signatureOf(judgement, *expectation)) == signature;
  }

  // Taking closing parentheses out of a deep nest can lead past the front end's limit.
  std::optional<Expectation> expectationFor(const std::string& input) const {
    try {
      return expect(project_, input);
    } catch (const Failure&) {
      return std::nullopt;
    }
  }

  Project project_;
  ProgramRunner& runner_;
  std::map<std::string, Signature> known_;
  int effort_ = 0;
};

double pointsLost(const Suite& suite, const Finding& finding) {
  double points = 0;
  for (size_t index : finding.cases) {
    const Group& group = suite.groups[suite.cases[index].group];
    points += group.points / static_cast<double>(group.size);
  }
  return points * (1 - suite.rubric.credit(finding.verdict));
}

}  // namespace

std::vector<Finding> findFailures(const Suite& suite, const std::vector<Judgement>& judgements,
                                  ProgramRunner& runner) {
  std::map<Signature, std::vector<size_t>> alike;
  for (size_t i = 0; i < judgements.size(); ++i) {
    if (judgements[i].verdict == Verdict::Pass) continue;
    Signature signature = signatureOf(judgements[i], suite.cases[i].expectation);
    alike[signature].push_back(i);
  }

  std::vector<Finding> findings;
  ExampleFinder finder(suite.options.project, runner);
  for (auto& [signature, cases] : alike) {
    // A case that students may see makes a better example than a secret one.
    auto start = std::ranges::min_element(cases, {}, [&](size_t index) {
      const Case& chosen = suite.cases[index];
      return std::pair(suite.groups[chosen.group].isSecret, chosen.expectation.input.size());
    });
    std::rotate(cases.begin(), start, start + 1);
    Finding& finding = findings.emplace_back(
        Finding{judgements[cases[0]].verdict, judgements[cases[0]].reason, cases});
    finder.illustrate(finding, suite.cases[cases[0]].expectation, signature);
  }
  std::ranges::stable_sort(findings, std::greater(),
                           [&](const Finding& finding) { return pointsLost(suite, finding); });
  return findings;
}

}  // namespace spl::assignment
