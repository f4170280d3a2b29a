// Finds by experiment which traits of an input make a program fail.
#pragma once

#include <map>
#include <set>
#include <vector>

#include "assignment/faults/examiner.h"
#include "assignment/faults/traits.h"

namespace spl::assignment {

struct Blame {
  const Trait* trait;
  const Answer* witness;  // a small input with that trait, on which the program fails
};

class Blamer {
 public:
  // `ignored` are the symptoms that say nothing of the input, such as a banner.
  Blamer(Examiner& examiner, std::set<Symptom> ignored)
      : examiner_(examiner), ignored_(std::move(ignored)) {}

  bool fails(const Answer& answer) const { return !ignored_.contains(answer.judgement.symptom); }

  // The traits that would each make this case fail, the simplest first. Valid cases must be given
  // before invalid ones, which are tried only for what is known by then.
  std::vector<Blame> blame(const Answer& failure);

  // The input has a trait, other than `except`, that has been seen to make the program fail.
  bool hasKnownTrait(const Expectation& expectation, const Trait* except) const;

 private:
  const Answer* prove(const Trait& trait, const std::vector<Probe>& probes);
  const Answer* tryProbe(const Trait& trait, const Probe& probe);
  bool isExplainedBefore(const Trait& trait, const Answer& witness);
  bool isWorthTrying(const Trait& trait, const Answer& failure,
                     const std::vector<Probe>& probes) const;

  Examiner& examiner_;
  std::set<Symptom> ignored_;
  std::map<std::pair<const Trait*, Probe>, const Answer*> tried_;
  std::set<const Trait*> guilty_;
};

}  // namespace spl::assignment
