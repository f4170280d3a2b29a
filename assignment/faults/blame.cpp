#include "assignment/faults/blame.h"

#include <algorithm>

namespace spl::assignment {
namespace {

bool letsItThrough(const Answer& answer) {
  return answer.judgement.symptom == Symptom::Accepted ||
         answer.judgement.symptom == Symptom::Silent;
}

}  // namespace

std::vector<Blame> Blamer::blame(const Answer& failure) {
  Specimen specimen(*failure.expectation, letsItThrough(failure));
  std::vector<Blame> blames;
  for (const Trait& trait : allTraits()) {
    if (trait.proof == Trait::Proof::LastResort && !blames.empty()) break;
    std::vector<Probe> probes = trait.probesFor(specimen);
    if (!isWorthTrying(trait, failure, probes)) continue;
    if (const Answer* witness = prove(trait, probes)) blames.push_back({&trait, witness});
  }
  return blames;
}

bool Blamer::isWorthTrying(const Trait& trait, const Answer& failure,
                           const std::vector<Probe>& probes) const {
  if (probes.empty()) return false;
  if (failure.expectation->isValid) return true;
  // Some traits, such as `10x` for a parser, are never part of a valid program.
  bool needsInvalidInput =
      probes[0].control && !expect(failure.expectation->project, probes[0].witness).isValid;
  if (needsInvalidInput) return true;
  // A production that is rejected cannot be why an invalid program gets through.
  return guilty_.contains(&trait) &&
         (trait.level != Trait::Level::Grammar || !letsItThrough(failure));
}

bool Blamer::hasKnownTrait(const Expectation& expectation, const Trait* except) const {
  Specimen specimen(expectation);
  return std::ranges::any_of(guilty_, [&](const Trait* trait) {
    if (trait == except) return false;
    return std::ranges::any_of(trait->probesFor(specimen), [&](const Probe& probe) {
      auto known = tried_.find({trait, probe});
      return known != tried_.end() && known->second != nullptr;
    });
  });
}

// The first witness that fails, if the probes prove the trait guilty.
const Answer* Blamer::prove(const Trait& trait, const std::vector<Probe>& probes) {
  bool needsAll = trait.proof == Trait::Proof::EveryProbe;
  const Answer* first = nullptr;
  for (const Probe& probe : probes) {
    auto known = tried_.find({&trait, probe});
    if (known == tried_.end()) {
      const Answer* outcome = tryProbe(trait, probe);
      known = tried_.emplace(std::pair(&trait, probe), outcome).first;
    }
    if (needsAll && known->second == nullptr) return nullptr;
    if (first == nullptr) first = known->second;
    if (!needsAll && first != nullptr) break;
  }
  if (first != nullptr) guilty_.insert(&trait);
  return first;
}

const Answer* Blamer::tryProbe(const Trait& trait, const Probe& probe) {
  const Answer* witness = examiner_.examine(probe.witness);
  if (witness == nullptr || !fails(*witness)) return nullptr;
  Symptom symptom = witness->judgement.symptom;
  if (!trait.symptoms.empty() && std::ranges::count(trait.symptoms, symptom) == 0) return nullptr;
  if (probe.control) {
    const Answer* control = examiner_.examine(*probe.control);
    if (control == nullptr) return nullptr;
    // An invalid control may get a wrong message for a reason of its own.
    bool differs =
        !control->expectation->isValid && control->judgement.verdict < witness->judgement.verdict;
    if (fails(*control) && !differs) return nullptr;
  }
  return isExplainedBefore(trait, *witness) ? nullptr : witness;
}

bool Blamer::isExplainedBefore(const Trait& trait, const Answer& witness) {
  Specimen specimen(*witness.expectation);
  return std::any_of(allTraits().data(), &trait, [&](const Trait& simpler) {
    return prove(simpler, simpler.probesFor(specimen)) != nullptr;
  });
}

}  // namespace spl::assignment
