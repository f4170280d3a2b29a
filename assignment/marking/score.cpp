#include "assignment/marking/score.h"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "assignment/faults/fault.h"
#include "support/mapped.h"

namespace spl::assignment {
namespace {

// A case's credit, and the finding that is charged with the rest.
struct Charge {
  double credit;
  size_t finding = 0;
};

double creditFor(const Rubric& rubric, std::string_view fault, double usual) {
  auto own = rubric.faultCredits.find(fault);
  return own == rubric.faultCredits.end() ? usual : own->second;
}

std::vector<Charge> chargesOf(const Rubric& rubric, const Marks& marks) {
  std::vector<Charge> charges = mapped(marks.verdicts, [&](Verdict verdict) {
    return Charge{marks.ignoresInput ? creditFor(rubric, kIgnoresInput, 0)
                                     : rubric.credit(verdict)};
  });
  for (size_t i = 0; i < marks.findings.size(); ++i) {
    for (size_t index : marks.findings[i].cases) {
      charges[index] = {creditFor(rubric, marks.findings[i].fault, charges[index].credit), i};
    }
  }
  // To waive one fault gives nothing for a case that another would have spoiled.
  for (size_t i = 0; i < marks.findings.size(); ++i) {
    const Finding& finding = marks.findings[i];
    for (size_t index : finding.alsoIn) {
      double usual = std::max(rubric.credit(finding.verdict), rubric.credit(marks.verdicts[index]));
      double credit = creditFor(rubric, finding.fault, usual);
      if (credit < charges[index].credit) charges[index] = {credit, i};
    }
  }
  return charges;
}

// Rounds each cost to hundredths, up or down as its remainder deserves, so that they make `total`.
void apportion(std::vector<Finding>& findings, double total) {
  constexpr double kNoise = 1e-6;
  long long left = std::llround(total * 100);
  std::vector<std::pair<double, Finding*>> remainders;
  for (Finding& finding : findings) {
    double hundredths = finding.points * 100;
    finding.points = std::floor(hundredths + kNoise);
    left -= std::llround(finding.points);
    if (hundredths > 0) remainders.emplace_back(hundredths - finding.points, &finding);
  }
  std::ranges::stable_sort(remainders, std::greater(), [](const auto& one) { return one.first; });
  for (auto& [remainder, finding] : remainders) finding->points += left-- > 0 ? 1 : 0;
  for (Finding& finding : findings) finding.points /= 100;
}

}  // namespace

void score(const Suite& suite, Marks& marks) {
  // A fixed order to start from, so that no earlier rubric leaves a trace.
  std::ranges::sort(marks.findings, {},
                    [](const Finding& one) { return std::tie(one.fault, one.cases); });
  for (Finding& finding : marks.findings) finding.points = 0;
  marks.groupPoints.assign(suite.groups.size(), 0);
  marks.credits.clear();

  double total = 0;
  std::vector<Charge> charges = chargesOf(suite.rubric, marks);
  for (size_t i = 0; i < charges.size(); ++i) {
    const auto& [credit, finding] = charges[i];
    const Group& group = suite.groups[suite.cases[i].group];
    auto size = static_cast<double>(group.size);
    double points = credit * group.points / size;
    marks.credits.push_back(credit);
    marks.groupPoints[suite.cases[i].group] += points;
    total += points;
    if (!marks.findings.empty())
      marks.findings[finding].points += (1 - credit) * group.points / size;
  }
  for (size_t i = 0; i < suite.groups.size(); ++i) {
    marks.groupPoints[i] = roundPoints(marks.groupPoints[i], suite.groups[i].points);
  }
  marks.score = roundPoints(total, suite.rubric.maxScore);
  apportion(marks.findings, suite.rubric.maxScore - *marks.score);
  std::ranges::stable_sort(marks.findings, std::greater(), &Finding::points);
}

}  // namespace spl::assignment
