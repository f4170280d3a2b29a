#include "assignment/marking/score.h"

#include <set>

namespace spl::assignment {

bool ignoresInput(const std::vector<Judgement>& judgements) {
  std::set<std::string_view> answers;
  size_t finished = 0;
  size_t wrong = 0;
  for (const Judgement& judgement : judgements) {
    if (judgement.verdict > Verdict::Wrong) continue;
    answers.insert(judgement.answer);
    ++finished;
    wrong += judgement.verdict == Verdict::Wrong;
  }
  // One that crashes or hangs on some inputs and not on others does read them.
  return answers.size() == 1 && wrong > 0 && finished == judgements.size();
}

bool handlesValidInput(const Suite& suite, const std::vector<Judgement>& judgements) {
  bool hadAChance = false;
  for (size_t i = 0; i < judgements.size(); ++i) {
    const Expectation& expectation = suite.cases[i].expectation;
    if (!expectation.isValid || expectation.lexemes.empty()) continue;
    if (judgements[i].verdict <= Verdict::Cosmetic) return !ignoresInput(judgements);
    hadAChance = true;
  }
  return !hadAChance;
}

void score(const Suite& suite, const std::vector<Judgement>& judgements, Marks& result) {
  bool ignores = ignoresInput(judgements);
  result.groupPoints.assign(suite.groups.size(), 0);
  double total = 0;
  for (size_t i = 0; i < judgements.size(); ++i) {
    size_t index = suite.cases[i].group;
    const Group& group = suite.groups[index];
    double credit = ignores ? 0 : suite.rubric.credit(judgements[i].verdict);
    double points = credit * group.points / static_cast<double>(group.size);
    result.verdicts.push_back(judgements[i].verdict);
    result.groupPoints[index] += points;
    total += points;
  }
  for (size_t i = 0; i < suite.groups.size(); ++i) {
    result.groupPoints[i] = roundPoints(result.groupPoints[i], suite.groups[i].points);
  }
  result.score = roundPoints(total, suite.rubric.maxScore);

  if (ignores) {
    result.problem =
        "The program gives the same answer whatever its input, so it scores 0. "
        "It must read the file that its first argument names.";
    result.attention.emplace_back("it gives the same answer whatever its input, and scores 0");
  } else if (!handlesValidInput(suite, judgements)) {
    result.attention.emplace_back("it gets no valid input right");
  }
}

}  // namespace spl::assignment
